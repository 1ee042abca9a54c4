package org.oscd.benchmarks;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point behind {@code benchmarks/run}. */
@Command(
    name = "benchmarks/run",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    sortOptions = false,
    subcommands = {
      TableRunner.class,
      ReplayRunner.class,
      InstancesRunner.class,
      LargeRunner.class,
      LoadingRunner.class
    })
public final class Benchmarks {
  private static final Map<String, Integer> MILLIS =
      Map.of(
          "ms",
          1,
          "",
          1000,
          "s",
          1000,
          "m",
          60_000,
          "min",
          60_000,
          "h",
          3_600_000,
          "d",
          86_400_000);

  private Benchmarks() {}

  /** Runs a benchmark and exits. */
  public static void main(String[] args) {
    // A solver or a search that is left behind would spoil whatever is measured next.
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> ProcessHandle.current().descendants().forEach(ProcessHandle::destroy)));
    System.exit(run(args));
  }

  static int run(String... args) {
    return new CommandLine(new Benchmarks())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Duration.class, text -> duration(text))
        .setExecutionExceptionHandler(
            (e, unusedLine, unusedResult) -> {
              System.err.println("benchmarks: " + (e instanceof IOException ? e : e.getMessage()));
              return 2;
            })
        .execute(args);
  }

  private static Duration duration(String text) {
    String unit = text.replaceFirst("^\\d{1,9}(\\.\\d+)? *", "");
    Integer millis = MILLIS.get(unit);
    if (millis == null || unit.equals(text)) {
      throw new CommandLine.TypeConversionException(
          "'" + text + "' is not a time such as 90s or 4h");
    }
    return Duration.ofMillis(
        Math.round(millis * Double.parseDouble(text.substring(0, text.length() - unit.length()))));
  }
}
