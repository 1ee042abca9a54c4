package org.oscd.engine;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.oscd.cnf.Cnf;

/**
 * An encoding with its variables and clauses in a seeded random order, for writing to a file. The
 * order for a seed must never change, as a file is decoded by building its formula again.
 */
public final class ShuffledEncoding implements Encoding {
  private final Encoding plain;
  private final int[] renamed;
  private final Cnf cnf;

  public ShuffledEncoding(Encoding plain, long seed) {
    this.plain = plain;
    Cnf source = plain.cnf();
    cnf = new Cnf(source.context());
    SplittableRandom random = new SplittableRandom(seed);
    renamed = IntStream.rangeClosed(0, source.variables()).toArray();
    Shuffle.range(renamed, 1, renamed.length, random);
    int[] starts = source.startsFrom(0);
    Shuffle.all(starts, random, source.context());
    cnf.newVariables(source.variables());
    for (int start : starts) {
      cnf.add(rename(source.clause(start)));
    }
  }

  private int rename(int literal) {
    return Math.abs(literal) == Cnf.TRUE
        ? literal
        : Integer.signum(literal) * renamed[Math.abs(literal)];
  }

  private int[] rename(int[] clause) {
    return Arrays.stream(clause).map(this::rename).toArray();
  }

  @Override
  public Cnf cnf() {
    return cnf;
  }

  @Override
  public List<String> description() {
    return plain.description();
  }

  @Override
  public boolean isComplete() {
    return plain.isComplete();
  }

  @Override
  public boolean prefersFalse() {
    return plain.prefersFalse();
  }

  @Override
  public Reading read(IntPredicate model) {
    Reading reading = plain.read(literal -> model.test(rename(literal)));
    return reading instanceof Violation violation
        ? new Violation(violation.reason(), violation.clauses().stream().map(this::rename).toList())
        : reading;
  }
}
