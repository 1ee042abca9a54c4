package org.oscd.benchmarks;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import picocli.CommandLine.Option;

/** Where a run puts its files. */
final class Results {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      defaultValue = "benchmark-results",
      description = "Each run makes a new folder in here, named by the date.")
  Path output;

  Path newFolder(String benchmark) throws IOException {
    String name =
        LocalDateTime.now(ZoneId.systemDefault())
                .format(DateTimeFormatter.ofPattern("yyyy-MM-dd-HHmmss-", Locale.ROOT))
            + benchmark;
    Files.createDirectories(output);
    for (int copy = 1; ; copy++) {
      try {
        return Files.createDirectory(output.resolve(copy == 1 ? name : name + "-" + copy));
      } catch (FileAlreadyExistsException e) {
        // Another run started in the same second.
      }
    }
  }

  static void publish(String report, Path folder) throws IOException {
    Files.writeString(folder.resolve("table.md"), report);
    System.out.print(report);
    System.err.println("the results are in " + folder);
  }

  static CSVPrinter csv(Path file) throws IOException {
    return new CSVPrinter(
        Files.newBufferedWriter(file), CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
  }
}
