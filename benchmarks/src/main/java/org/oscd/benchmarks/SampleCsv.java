package org.oscd.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import org.apache.commons.csv.CSVRecord;
import org.oscd.OscdException;
import org.oscd.ipasir.Statistics;

/** Samples as CSV. Users' scripts count on the columns, so a new one goes at the end. */
final class SampleCsv {
  private static final String HEADER =
      "row,engine,solver,seed,outcome,variables,clauses,rounds,seconds,peak_mb,solver_seconds,"
          + "conflicts,decisions,propagations,cold_seconds,note,cpu_seconds,settings";

  private SampleCsv() {}

  static void write(Path file, List<Sample> samples) {
    Csv.write(file, HEADER, samples, SampleCsv::cells);
  }

  /** Adds a line to a file that has its header. This is how a measuring JVM tells its runner. */
  static void append(Path file, Sample sample) {
    try {
      Files.writeString(file, Csv.line(cells(sample)), StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new OscdException("write " + file, e);
    }
  }

  static List<Sample> read(Path file) {
    return Csv.read(file, SampleCsv::sample);
  }

  private static List<?> cells(Sample sample) {
    Sample.Work work = sample.work();
    Sample.Cost cost = sample.cost();
    List<Object> cells = new ArrayList<>(sample.job().cells());
    cells.addAll(
        List.of(
            sample.ending(),
            work.variables(),
            work.clauses(),
            work.rounds(),
            decimal(cost.seconds()),
            cost.peakMegabytes(),
            decimal(cost.solverSeconds()),
            cell(work.statistics().conflicts()),
            cell(work.statistics().decisions()),
            cell(work.statistics().propagations()),
            decimal(cost.coldSeconds()),
            Csv.inert(sample.note()),
            decimal(cost.cpuSeconds()),
            Csv.inert(work.settings())));
    return cells;
  }

  private static Sample sample(CSVRecord line) {
    return new Sample(
        Job.of(line),
        Row.named(Ending.values(), line.get("outcome")),
        new Sample.Work(
            Long.parseLong(line.get("variables")),
            Long.parseLong(line.get("clauses")),
            Long.parseLong(line.get("rounds")),
            new Statistics(
                count(line.get("conflicts")),
                count(line.get("decisions")),
                count(line.get("propagations"))),
            line.get("settings")),
        new Sample.Cost(
            Double.parseDouble(line.get("seconds")),
            Double.parseDouble(line.get("solver_seconds")),
            Double.parseDouble(line.get("cpu_seconds")),
            Double.parseDouble(line.get("cold_seconds")),
            Long.parseLong(line.get("peak_mb"))),
        line.get("note"));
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
}
