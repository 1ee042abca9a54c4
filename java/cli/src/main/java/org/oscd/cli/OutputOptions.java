package org.oscd.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.cube.Cube;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.format.FamilyFiles;
import org.oscd.format.Format;
import org.oscd.output.FileType;
import org.oscd.output.OutputFiles;
import picocli.CommandLine.Option;

/** Where and how a verified family is written. */
final class OutputOptions {
  /** Past this n the default format is compact, as the authors' takes over half a gigabyte. */
  private static final int LARGEST_DEFAULT_AUTHORS = 20;

  /** A file of more bytes than this is announced, as its size may come as a surprise. */
  private static final long LARGE_FILE = 100_000_000;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Where to write; - is standard output. A name with .scd is compact and one with .json is"
              + " JSON; a further .gz, .xz or .bz2 compresses. Default: a new file named like"
              + " Q11_6_edge.txt.")
  @Nullable Path file;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "One of ${COMPLETION-CANDIDATES}. Default: by the name, or else authors. A name with"
              + " .json takes only json or sets.")
  @Nullable Format format;

  /** How many threads may write. */
  int threads = Runtime.getRuntime().availableProcessors();

  boolean isStandardOutput() {
    return Streams.DASH.equals(file);
  }

  /**
   * Returns the options for one of several families. With -o q.txt they go to q_1.txt, q_2.txt and
   * so on. A stream or a device takes them all.
   */
  OutputOptions numbered(int number) {
    if (file == null
        || isStandardOutput()
        || file.toString().matches("/dev/(stdout|stderr|fd/.*)")
        || (Files.exists(file) && !Files.isRegularFile(file))) {
      return this;
    }
    OutputOptions numbered = new OutputOptions();
    numbered.format = format;
    numbered.threads = threads;
    String name = String.valueOf(file.getFileName());
    numbered.file =
        file.resolveSibling(name.replaceFirst("(\\.[A-Za-z][A-Za-z0-9]*)*$", "_" + number + "$0"));
    return numbered;
  }

  /** Refuses an output that cannot be written, or that is one of the command's other files. */
  void requireWritable(List<Path> others) {
    Streams.requireDistinct(file, others);
    requireWritable();
  }

  void requireWritable() {
    if (file == null && !Files.isWritable(Path.of("").toAbsolutePath())) {
      throw new OscdException("cannot write to the current folder; name a file with -o");
    }
    if (file == null) {
      return;
    }
    if (format != null
        && Format.of(file) == Format.JSON
        && !format.suffix().equals(Format.JSON.suffix())) {
      throw new OscdException(
          "cannot write "
              + file
              + ": the "
              + format
              + " format is not JSON; name it "
              + format.suffix()
              + ", or use --format json or sets");
    }
    Streams.requireWritable(file, FileType.FAMILY);
  }

  /** Refuses a cube that is too large for the format, before any work is spent on it. */
  void requireFits(int n) {
    if (n > Cube.MAX_DIMENSION && formatFor(n) != Format.COMPACT) {
      throw new OscdException(
          "the "
              + formatFor(n)
              + " format takes n up to "
              + Cube.MAX_DIMENSION
              + ", not "
              + n
              + "; write the compact format, with a name that ends in .scd or with --format"
              + " compact");
    }
  }

  private Format formatFor(int n) {
    if (format != null) {
      return format;
    }
    return file != null
        ? Format.of(file)
        : n > LARGEST_DEFAULT_AUTHORS ? Format.COMPACT : Format.AUTHORS;
  }

  /** Writes a family, says so, and returns where. */
  Path write(Streams streams, Family family, Kind kind, String note) {
    String suffix =
        switch (kind) {
          case EDGE_DISJOINT -> "edge";
          case ALMOST_ORTHOGONAL -> "ortho";
          case ORTHOGONAL -> "orthogonal";
        };
    String defaultName = "Q" + family.n() + "_" + family.size() + "_" + suffix;
    return write(streams, family, List.of(note), defaultName);
  }

  Path write(Streams streams, Family family, List<String> notes, String defaultName) {
    FamilyFiles.Contents contents = new FamilyFiles.Contents(family, notes);
    requireFits(family.n());
    Format chosen = formatFor(family.n());
    announceIfLarge(streams, family, chosen);
    OutputFiles.Content content = out -> FamilyFiles.write(contents, chosen, out, threads);
    Path written = file;
    if (written == null) {
      written = OutputFiles.writeNew(defaultName, chosen.suffix(), content);
    } else {
      streams.write(written, content);
    }
    if (!isStandardOutput()) {
      streams.say("wrote " + written);
    }
    return written;
  }

  /** Writes chains of necklaces, which the compact format cannot hold: they do not cover Q_n. */
  void writeNecklaces(Streams streams, Family necklaces, String tag) {
    if (format == null && file == null) {
      format = Format.AUTHORS;
    }
    if (formatFor(necklaces.n()) == Format.COMPACT) {
      throw new OscdException(
          "the compact format cannot hold chains of necklaces; write them as .txt");
    }
    write(streams, necklaces, List.of(), "N" + necklaces.n() + "_" + necklaces.size() + "_" + tag);
  }

  private static void announceIfLarge(Streams streams, Family family, Format chosen) {
    long bytes = chosen == Format.COMPACT ? 0 : spelledOutBytes(family, chosen);
    if (bytes > LARGE_FILE) {
      // Chains of necklaces do not cover the cube, so the compact format cannot hold them.
      boolean coversCube = family.member(0).setCount() == 1 << family.n();
      streams.say(
          ("writing about " + Math.round(bytes / 1e6) + " MB in the " + chosen + " format")
              + ", before any compression"
              + (coversCube ? "; the compact format, as with -o FILE.scd, is much smaller" : ""));
    }
  }

  /** Estimates the size of a family in a format that lists every set. */
  static long spelledOutBytes(Family family, Format format) {
    int n = family.n();
    // A set and a chain are each counted with their punctuation. An average set has half of the
    // elements, and each of those takes one or two digits, a comma and a space.
    double perSet =
        switch (format) {
          case LINES -> n + 1;
          case SETS -> 2 + (3 * n + Math.max(0, n - 9)) / 2.0;
          default -> n + 4;
        };
    int perChain = format == Format.LINES ? 0 : format == Format.AUTHORS ? 2 : 4;
    return family.members().stream()
        .mapToLong(
            each -> Math.round(perSet * each.setCount()) + (long) perChain * each.chainCount())
        .sum();
  }
}
