package org.oscd.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.oscd.ipasir.Statistics;
import org.oscd.search.Outcome;

/**
 * One search, one replay, or one call of a replay.
 *
 * @param seed the number of the call, for a call
 * @param solverSeconds the part of the seconds that was spent in the solver's solve calls
 * @param coldSeconds the first time in a fresh JVM, where the others are from a warm one
 */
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
    long peakMegabytes,
    double solverSeconds,
    Statistics statistics,
    double coldSeconds,
    String note) {
  static final String TIME_OUT = "time-out";
  static final String CRASHED = "crashed";
  static final String WRONG = "wrong";
  static final String BAD_FILE = "bad file";
  static final String NO_CALL = "no call";
  static final String CONSISTENT = "consistent";

  /** These come with a verified family or model. */
  private static final Set<String> PROVEN = Set.of(Outcome.FOUND.toString(), "satisfiable");

  private static final Set<String> DENIED =
      Set.of(Outcome.DOES_NOT_EXIST.toString(), "unsatisfiable");

  private static final String HEADER =
      "row,engine,solver,seed,outcome,variables,clauses,rounds,seconds,peak_mb,solver_seconds,conflicts,decisions,propagations,cold_seconds,note";
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT
          .builder()
          .setRecordSeparator('\n')
          .setHeader(HEADER.split(",", -1))
          .setSkipHeaderRecord(true)
          .get();

  static Sample failed(
      String row, String engine, String solver, long seed, String outcome, String note) {
    return new Sample(
        row, engine, solver, seed, outcome, 0, 0, 0, 0, 0, 0, Statistics.NONE, 0, note);
  }

  boolean isSolved() {
    return PROVEN.contains(outcome) || DENIED.contains(outcome) || outcome.equals(CONSISTENT);
  }

  boolean isFault() {
    return outcome.equals(CRASHED) || outcome.equals(WRONG) || outcome.equals(BAD_FILE);
  }

  String method() {
    return solver.isEmpty() || engine.isEmpty() ? engine + solver : engine + " on " + solver;
  }

  /** Returns the time by which solvers are compared. An engine with none counts in full. */
  double comparedSeconds() {
    return solver.isEmpty() ? seconds : solverSeconds;
  }

  Sample wrong(String why) {
    return new Sample(
        row,
        engine,
        solver,
        seed,
        WRONG,
        variables,
        clauses,
        rounds,
        seconds,
        peakMegabytes,
        solverSeconds,
        statistics,
        coldSeconds,
        why);
  }

  Sample timedAs(Sample warm) {
    return new Sample(
        row,
        engine,
        solver,
        seed,
        outcome,
        variables,
        clauses,
        rounds,
        warm.seconds,
        peakMegabytes,
        warm.solverSeconds,
        statistics,
        seconds,
        note);
  }

  /** Marks as wrong each "no" to a question to which another sample has a verified "yes". */
  static List<Sample> crossChecked(List<Sample> samples, Function<Sample, String> question) {
    Set<String> proven =
        samples.stream()
            .filter(each -> PROVEN.contains(each.outcome))
            .map(question)
            .collect(Collectors.toSet());
    return samples.stream()
        .map(
            each ->
                DENIED.contains(each.outcome) && proven.contains(question.apply(each))
                    ? each.wrong("it denies what another run has solved")
                    : each)
        .toList();
  }

  static void writeCsv(List<Sample> samples, Path file) throws IOException {
    Files.writeString(file, HEADER + "\n");
    for (Sample sample : samples) {
      sample.appendTo(file);
    }
  }

  void appendTo(Path file) throws IOException {
    try (CSVPrinter csv =
        new CSVPrinter(Files.newBufferedWriter(file, StandardOpenOption.APPEND), FORMAT)) {
      csv.printRecord(
          text(row),
          engine,
          text(solver),
          seed,
          outcome,
          variables,
          clauses,
          rounds,
          decimal(seconds),
          peakMegabytes,
          decimal(solverSeconds),
          cell(statistics.conflicts()),
          cell(statistics.decisions()),
          cell(statistics.propagations()),
          decimal(coldSeconds),
          text(note));
    }
  }

  static List<Sample> readCsv(Path file) throws IOException {
    try (CSVParser csv = FORMAT.parse(Files.newBufferedReader(file))) {
      return csv.stream().map(Sample::of).toList();
    }
  }

  /** A leading apostrophe keeps a spreadsheet from running a solver's words as a formula. */
  private static String text(String words) {
    return words.replaceAll("\\p{Cc}", " ").strip().replaceFirst("^(?=[=+@-])", "'");
  }

  private static String decimal(double seconds) {
    return String.format(Locale.ROOT, "%.6f", seconds);
  }

  private static String cell(OptionalLong count) {
    return count.isEmpty() ? "" : Long.toString(count.getAsLong());
  }

  private static OptionalLong count(String cell) {
    return cell.isEmpty() ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(cell));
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
        Long.parseLong(line.get(9)),
        Double.parseDouble(line.get(10)),
        new Statistics(count(line.get(11)), count(line.get(12)), count(line.get(13))),
        Double.parseDouble(line.get(14)),
        line.get(15));
  }
}
