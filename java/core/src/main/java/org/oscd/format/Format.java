package org.oscd.format;

import java.nio.file.Path;
import java.util.Locale;

/** A format in which families are written. */
public enum Format {
  /** The one-line Python literal of the paper's supplementary files. */
  AUTHORS(".txt"),
  /** One chain for each orbit, with notes on how the family was found. */
  COMPACT(".scd");

  private final String suffix;

  Format(String suffix) {
    this.suffix = suffix;
  }

  /** Returns the format that a file's name asks for: compact for .scd and .scd.gz. */
  public static Format of(Path file) {
    return file.toString().endsWith(COMPACT.suffix)
            || file.toString().endsWith(COMPACT.suffix + ".gz")
        ? COMPACT
        : AUTHORS;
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
