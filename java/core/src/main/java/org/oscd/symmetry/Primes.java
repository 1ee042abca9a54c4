package org.oscd.symmetry;

import java.util.stream.IntStream;

/** Prime numbers. Under a rotation of prime order, every set is fixed or has a whole orbit. */
public final class Primes {
  private Primes() {}

  /** Tests a small number by trial division. */
  public static boolean isPrime(int number) {
    return number >= 2 && IntStream.range(2, number).noneMatch(d -> number % d == 0);
  }
}
