package org.oscd.format;

import java.nio.file.Path;
import java.util.Locale;
import org.oscd.Internal;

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
    return plainName(file).endsWith(COMPACT.suffix) ? COMPACT : AUTHORS;
  }

  /** Says whether a file's name asks for compression. */
  @Internal
  public static boolean isGzip(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
  }

  /** Returns a file's name in small letters and without .gz, for reading its suffix. */
  @Internal
  public static String plainName(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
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
