package org.oscd.benchmarks;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Locale;
import picocli.CommandLine.Option;

/** The option that says where a command makes its folder. */
final class OutputOption {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      defaultValue = "benchmark-results",
      description = "Each run makes a new folder in here, named by the date.")
  Path output;

  /** Makes a folder such as 2025-01-31-120000-table. */
  Path newFolder(String command) throws IOException {
    String name =
        String.format(
            Locale.ROOT,
            "%1$tF-%1$tH%1$tM%1$tS-%2$s",
            LocalDateTime.now(ZoneId.systemDefault()),
            command);
    Files.createDirectories(output);
    for (int copy = 1; ; copy++) {
      try {
        return Files.createDirectory(output.resolve(copy == 1 ? name : name + "-" + copy));
      } catch (FileAlreadyExistsException e) {
        // Another run started in the same second.
      }
    }
  }
}
