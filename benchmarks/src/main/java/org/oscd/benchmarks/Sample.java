package org.oscd.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.oscd.search.Outcome;

/** One search of the table. Only a verified family has the outcome "found". */
record Sample(
    String row,
    String engine,
    String solver,
    long seed,
    String outcome,
    long variables,
    long clauses,
    long rounds,
    double seconds,
    long peakMegabytes) {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT
          .builder()
          .setRecordSeparator('\n')
          .setHeader(
              "row",
              "engine",
              "solver",
              "seed",
              "outcome",
              "variables",
              "clauses",
              "rounds",
              "seconds",
              "peak_mb")
          .setSkipHeaderRecord(true)
          .get();

  boolean isSolved() {
    return outcome.equals(Outcome.FOUND.toString())
        || outcome.equals(Outcome.DOES_NOT_EXIST.toString());
  }

  String method() {
    return solver.isEmpty() ? engine : engine + " on " + solver;
  }

  static void startCsv(Path file) throws IOException {
    Files.writeString(file, String.join(",", FORMAT.getHeader()) + "\n");
  }

  void appendTo(Path file) throws IOException {
    try (CSVPrinter csv =
        new CSVPrinter(Files.newBufferedWriter(file, StandardOpenOption.APPEND), FORMAT)) {
      // A leading apostrophe keeps a spreadsheet from running a signature as a formula.
      String text = solver.replaceAll("\\p{Cc}", " ").strip().replaceFirst("^(?=[=+@-])", "'");
      csv.printRecord(
          row, engine, text, seed, outcome, variables, clauses, rounds, seconds, peakMegabytes);
    }
  }

  static List<Sample> readCsv(Path file) throws IOException {
    try (CSVParser csv = FORMAT.parse(Files.newBufferedReader(file))) {
      return csv.stream().map(Sample::of).toList();
    }
  }

  private static Sample of(CSVRecord line) {
    return new Sample(
        line.get(0),
        line.get(1),
        line.get(2),
        Long.parseLong(line.get(3)),
        line.get(4),
        Long.parseLong(line.get(5)),
        Long.parseLong(line.get(6)),
        Long.parseLong(line.get(7)),
        Double.parseDouble(line.get(8)),
        Long.parseLong(line.get(9)));
  }
}
