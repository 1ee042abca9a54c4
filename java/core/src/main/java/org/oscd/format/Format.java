package org.oscd.format;

import java.nio.file.Path;
import java.util.Locale;
import org.oscd.output.FileType;

/** A format in which families are written. */
public enum Format {
  /** The one-line Python literal of the paper's supplementary files. */
  AUTHORS(".txt"),
  /** One chain for each orbit, with notes on how the family was found. */
  COMPACT(".scd"),
  /** Nested JSON arrays of bitstrings. */
  JSON(".json"),
  /** Nested JSON arrays, in which a set is the array of its elements, counted from 1. */
  SETS(".json"),
  /** A chain of bitstrings on each line, and a blank line between decompositions. */
  LINES(".txt");

  private final String suffix;

  Format(String suffix) {
    this.suffix = suffix;
  }

  /**
   * Returns the format that a file's name asks for: compact for .scd, JSON for .json, and otherwise
   * the authors'. A further .gz, .xz or .bz2 makes no difference.
   */
  public static Format of(Path file) {
    String extension = FileType.extension(file);
    return extension.equals(COMPACT.suffix)
        ? COMPACT
        : extension.equals(JSON.suffix) ? JSON : AUTHORS;
  }

  /** Returns the usual end of a file's name. */
  public String suffix() {
    return suffix;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
