package org.oscd.output;

import java.nio.file.Path;
import java.util.List;
import org.oscd.OscdException;
import org.oscd.io.Compression;

/**
 * What oscd writes. Each type has extensions that promise it, and is refused under those of the
 * others and of well-known formats such as .pdf. Any other name, such as "out.txt", suits all.
 */
public enum FileType {
  /** A family of decompositions. */
  FAMILY("a family", ".txt, .json or .scd", ".scd", ".json", ".py", ".sage", ".yaml", ".yml"),
  /** A formula in the DIMACS format. */
  FORMULA("a formula", ".cnf", ".cnf", ".dimacs"),
  /** The record of a session with an incremental SAT solver. */
  TRACE("a trace", ".icnf", ".icnf"),
  /** A DRAT proof. The solver writes it itself, so it cannot be compressed. */
  PROOF("a proof", ".drat", ".drat", ".drup"),
  /** A picture in SVG or TikZ. */
  PICTURE("a picture", ".svg, .tex or .tikz", ".svg", ".tex", ".tikz");

  private static final String ARCHIVES =
      " .zip .zst .zstd .lz4 .lzma .lz .br .z .7z .rar .tar .tgz .txz .tbz2 ";

  /** The extensions of well-known formats that oscd never writes. */
  private static final String FOREIGN =
      " .png .jpg .jpeg .gif .webp .bmp .tif .tiff .pdf .eps .ps .html .htm .xml .csv .tsv .xls"
          + " .xlsx .ods .doc .docx .odt .rtf .toml .npy .npz .pkl .pickle .sobj .mat .h5 .parquet"
          + " .ipynb .nb .dot .gv .graphml .g6 .lrat .wcnf .opb .smt2 ";

  private final String noun;
  private final String advice;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> extensions;

  FileType(String noun, String advice, String... extensions) {
    this.noun = noun;
    this.advice = advice;
    this.extensions = List.of(extensions);
  }

  /** Returns a name's extension in small letters, looking past .gz, .xz or .bz2; or "". */
  public static String extension(Path file) {
    String name = Compression.plainName(file);
    int dot = name.lastIndexOf('.');
    return dot > name.lastIndexOf('/') ? name.substring(dot) : "";
  }

  /** Refuses a name that promises another type of content than this. */
  public void requireFits(Path file) {
    String extension = extension(file);
    if (ARCHIVES.contains(" " + extension + " ")) {
      throw new OscdException(
          "cannot write "
              + file
              + ": oscd makes no "
              + extension
              + "; compress with .gz, .xz or .bz2");
    }
    if (this == PROOF && Compression.of(file).isPresent()) {
      throw new OscdException("cannot write " + file + ": a proof is not compressed");
    }
    boolean wellKnown = FOREIGN.contains(" " + extension + " ");
    for (FileType other : values()) {
      wellKnown |= other != this && other.extensions.contains(extension);
    }
    if (wellKnown) {
      throw new OscdException(
          "cannot write "
              + file
              + ": "
              + noun
              + " is written as "
              + advice
              + ", not as "
              + extension
              + (this == FAMILY && PICTURE.extensions.contains(extension)
                  ? "; 'oscd draw' makes a picture of it"
                  : ""));
    }
  }
}
