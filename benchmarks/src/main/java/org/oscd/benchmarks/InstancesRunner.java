package org.oscd.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.oscd.output.OutputFiles;
import org.oscd.search.Formula;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes the formulas of {@link Instance#ALL}. */
@Command(
    name = "instances",
    description = "Write a graded set of DIMACS formulas, with a manifest.")
final class InstancesRunner implements Callable<Integer> {
  @Option(
      names = "--grades",
      split = ",",
      paramLabel = "GRADE",
      defaultValue = "second,minutes,hours",
      description = "CaDiCaL takes under 2 s, from 2 s to 5 minutes, or (not measured) longer.")
  List<Instance.Grade> grades;

  @Option(
      names = "--seeds",
      split = ",",
      paramLabel = "K",
      defaultValue = "0",
      description = "Each seed but 0 gives a copy with shuffled variables and clauses.")
  List<Long> seeds;

  @Mixin OutputOption output;

  @Override
  public Integer call() throws IOException {
    Path folder = output.newFolder("instances");
    List<List<?>> manifest = new ArrayList<>();
    for (Instance instance : Instance.ALL) {
      if (grades.contains(instance.grade())) {
        seeds.forEach(seed -> manifest.add(write(instance, seed, folder)));
      }
    }
    Csv.write(
        folder.resolve("manifest.csv"),
        "file,grade,status,known_because,variables,clauses,bytes,command",
        manifest,
        line -> line);
    System.out.println(folder);
    return 0;
  }

  /** Writes one formula, and returns its line of the manifest. */
  private static List<?> write(Instance instance, long seed, Path folder) {
    String name = instance.fileName(seed);
    System.err.println(name);
    Formula formula = instance.search().seed(seed).formula();
    Path file = folder.resolve(name);
    OutputFiles.write(file, formula::writeTo);
    String grade = instance.grade().name().toLowerCase(Locale.ROOT);
    return List.of(
        name,
        grade,
        instance.satisfiable() ? "satisfiable" : "unsatisfiable",
        instance.evidence(),
        formula.variables(),
        formula.clauses(),
        file.toFile().length(),
        instance.hasCnfCommand()
            ? "oscd cnf " + formula.options() + " -o " + name
            : "benchmarks/run instances --grades " + grade + " --seeds " + seed);
  }
}
