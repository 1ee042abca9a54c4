package org.oscd.benchmarks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.oscd.OscdException;
import picocli.CommandLine.Command;

@Command(
    name = "loading",
    description = "Compare bulk clause loading with one JNA call a literal, and with C++.")
final class LoadingRunner implements Callable<Integer> {
  @Override
  public Integer call() throws RunnerException {
    Path library =
        Path.of(System.getProperty("oscd.fixtures", "."), System.mapLibraryName("plain"))
            .toAbsolutePath();
    if (!Files.exists(library)) {
      throw new OscdException("this benchmark needs CaDiCaL; 'oscd solvers' says how to get it");
    }
    Map<String, Double> millis = new TreeMap<>();
    for (RunResult result :
        new Runner(
                new OptionsBuilder()
                    .include(LoadingBenchmark.class.getName())
                    .param("library", library.toString())
                    .shouldFailOnError(true)
                    .build())
            .run()) {
      millis.put(result.getPrimaryResult().getLabel(), result.getPrimaryResult().getScore());
    }
    double bulk = requireNonNull(millis.get("bulk"));
    millis.forEach(
        (way, time) ->
            System.out.printf(
                Locale.ROOT,
                "%-20s %8.1f ms  %5.2f times the time of bulk%n",
                way,
                time,
                time / bulk));
    return 0;
  }
}
