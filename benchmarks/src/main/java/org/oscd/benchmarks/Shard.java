package org.oscd.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import picocli.CommandLine.TypeConversionException;

/** The k-th of n parts of a run, counted from 1. */
record Shard(int k, int n) {
  static Shard parse(String text) {
    if (text.matches("\\d{1,9}/\\d{1,9}")) {
      String[] numbers = text.split("/", -1);
      Shard shard = new Shard(Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]));
      if (1 <= shard.k && shard.k <= shard.n) {
        return shard;
      }
    }
    throw new TypeConversionException("'" + text + "' is not K/N with K from 1 to N, such as 2/8");
  }

  /**
   * Returns the indices of this part's jobs. The questions are dealt out in turn, and not the jobs,
   * so that contestants who are compared run on the same machine.
   */
  List<Integer> share(List<Job> jobs) {
    Map<Job, Integer> turns = new HashMap<>();
    jobs.forEach(job -> turns.putIfAbsent(job.question(), turns.size()));
    return IntStream.range(0, jobs.size())
        .filter(i -> requireNonNull(turns.get(jobs.get(i).question())) % n == k - 1)
        .boxed()
        .toList();
  }
}
