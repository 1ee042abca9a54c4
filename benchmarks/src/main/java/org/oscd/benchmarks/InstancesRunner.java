package org.oscd.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.commons.csv.CSVPrinter;
import org.oscd.output.OutputFiles;
import org.oscd.search.Formula;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "instances",
    description = "Write a graded set of DIMACS formulas, with a manifest.")
final class InstancesRunner implements Callable<Integer> {
  @Option(
      names = "--grades",
      split = ",",
      paramLabel = "GRADE",
      defaultValue = "second,minutes,hours")
  List<Instance.Grade> grades;

  @Option(
      names = "--seeds",
      split = ",",
      paramLabel = "K",
      defaultValue = "0",
      description = "Each but 0 shuffles variables and clauses.")
  List<Long> seeds;

  @Mixin Results results;

  @Override
  public Integer call() throws IOException {
    Path folder = results.newFolder("instances");
    try (CSVPrinter csv = Results.csv(folder.resolve("manifest.csv"))) {
      csv.printRecord(
          "file", "grade", "status", "known_because", "variables", "clauses", "bytes", "command");
      for (Instance instance :
          Instance.ALL.stream().filter(each -> grades.contains(each.grade())).toList()) {
        for (long seed : seeds) {
          String name = instance.fileName(seed);
          System.err.println(name);
          Formula formula = instance.formula(seed);
          Path file = folder.resolve(name);
          OutputFiles.write(file, formula::writeTo);
          csv.printRecord(
              name,
              instance.grade().name().toLowerCase(Locale.ROOT),
              instance.satisfiable() ? "satisfiable" : "unsatisfiable",
              instance.evidence(),
              formula.variables(),
              formula.clauses(),
              Files.size(file),
              "oscd cnf " + formula.options() + " -o " + name);
        }
      }
    }
    System.out.println(folder);
    return 0;
  }
}
