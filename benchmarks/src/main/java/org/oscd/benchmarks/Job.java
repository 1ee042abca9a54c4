package org.oscd.benchmarks;

import java.util.List;
import org.apache.commons.csv.CSVRecord;

/**
 * One thing to measure. The names of the fields are those of the columns in the CSV files.
 *
 * @param row a problem such as 7:4:good, or the name of a file to replay
 * @param engine the engine of a search, or the command that {@code large} times; empty for a replay
 * @param solver the contestant's name; empty for an engine that needs no solver
 * @param seed the seed of a search. For a replay it is 0, and for a call in it the call's number
 */
record Job(String row, String engine, String solver, long seed) {
  /** Returns this job with no contestant. Jobs that are compared have the same question. */
  Job question() {
    return by("");
  }

  /** Returns the same question for another contestant. */
  Job by(String contestant) {
    return new Job(row, engine, contestant, seed);
  }

  Job withSeed(long other) {
    return new Job(row, engine, solver, other);
  }

  /** Says whether this is one call of a replay, and not the whole of it. */
  boolean isCall() {
    return engine.isEmpty() && seed > 0;
  }

  /** Returns the name under which a job is scored, such as "layered on minisat". */
  String method() {
    return solver.isEmpty() || engine.isEmpty() ? engine + solver : engine + " on " + solver;
  }

  List<Object> cells() {
    return List.of(Csv.inert(row), engine, Csv.inert(solver), seed);
  }

  static Job of(CSVRecord line) {
    return new Job(
        line.get("row"), line.get("engine"), line.get("solver"), Long.parseLong(line.get("seed")));
  }

  @Override
  public String toString() {
    return row + (method().isEmpty() ? "" : ", " + method()) + (seed == 0 ? "" : ", seed " + seed);
  }
}
