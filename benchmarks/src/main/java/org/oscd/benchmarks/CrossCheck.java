package org.oscd.benchmarks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.oscd.catalogue.Knowledge;

/**
 * Finds wrong answers of "no". A "yes" comes with a family or a model, which is checked at once.
 * But a "no" comes with nothing, and shows as wrong only beside a "yes" to the same question.
 */
final class CrossCheck {
  private CrossCheck() {}

  /** Returns the searches, with those marked as wrong that deny a family which is known. */
  static List<Sample> searches(List<Sample> searches) {
    Map<String, List<Job>> found =
        Markdown.groups(jobsThatEnded(Ending.FOUND, searches).toList(), Job::row);
    return searches.stream()
        .map(
            each ->
                deniesAFamily(each, found.getOrDefault(each.job().row(), List.of()))
                    ? each.wrong("it denies a family that is known, or that another run has found")
                    : each)
        .toList();
  }

  private static boolean deniesAFamily(Sample search, List<Job> finders) {
    Job job = search.job();
    return switch (search.ending()) {
      case DOES_NOT_EXIST ->
          !finders.isEmpty() || Knowledge.ALL.recipe(Row.parse(job.row()).problem()).isPresent();
      // This denies only the families with the engine's symmetry. Another engine's may lack that.
      case UNSATISFIABLE ->
          finders.stream().anyMatch(finder -> finder.engine().equals(job.engine()))
              || (Row.PAPER.containsKey(job.row()) && Row.isPublishedFormula(job.engine()));
      default -> false;
    };
  }

  /** Returns calls and whole replays, with those marked as wrong that deny another's model. */
  static List<Sample> replays(List<Sample> samples) {
    Set<Job> satisfiable =
        jobsThatEnded(Ending.SATISFIABLE, samples).map(Job::question).collect(Collectors.toSet());
    Map<Job, String> faults = new HashMap<>();
    jobsThatEnded(Ending.UNSATISFIABLE, samples)
        .filter(call -> satisfiable.contains(call.question()))
        .forEach(
            call -> {
              String why = "call " + call.seed() + " denies a model that another solver has found";
              faults.put(call, why);
              faults.putIfAbsent(call.withSeed(0), why);
            });
    return samples.stream()
        .map(each -> Optional.ofNullable(faults.get(each.job())).map(each::wrong).orElse(each))
        .toList();
  }

  private static Stream<Job> jobsThatEnded(Ending ending, List<Sample> samples) {
    return samples.stream().filter(each -> each.ending() == ending).map(Sample::job);
  }
}
