package org.oscd.io;

import java.nio.file.Path;
import java.util.List;
import org.oscd.OscdException;

/** What oscd writes, with the extensions that promise it. Any other name promises nothing. */
public enum FileType {
  FAMILY("a family", ".txt, .json or .scd", ".scd", ".json", ".py", ".sage", ".yaml", ".yml"),
  FORMULA("a formula", ".cnf", ".cnf", ".dimacs"),
  TRACE("a trace", ".icnf", ".icnf"),
  PROOF("a proof", ".drat", ".drat", ".drup"),
  PICTURE("a picture", ".svg, .tex or .tikz", ".svg", ".tex", ".tikz");

  private static final String ARCHIVES =
      " .zip .zst .zstd .lz4 .lzma .lz .br .z .7z .rar .tar .tgz .txz .tbz2 ";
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

  /** Refuses a name that promises something else than this. */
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
