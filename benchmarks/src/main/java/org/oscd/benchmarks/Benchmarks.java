package org.oscd.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.StringJoiner;
import org.oscd.ipasir.process.Workspace;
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
    // JMH's forks are not ours to start, so no workspace ends them.
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(() -> ProcessHandle.current().children().forEach(ProcessHandle::destroy)));
    int code = 2;
    try (Workspace scratch = Workspace.open()) {
      useOwnCopy(scratch);
      code = run(args);
    } catch (IOException e) {
      System.err.println("benchmarks: cannot work in the temporary folder: " + e);
    }
    System.exit(code);
  }

  /**
   * Gives the JVMs that this run starts a copy of the jars, so that a build of the checkout cannot
   * change what a long run measures, and a temporary folder that goes even if they are killed.
   */
  private static void useOwnCopy(Workspace scratch) throws IOException {
    StringJoiner copies = new StringJoiner(File.pathSeparator);
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path jar = Path.of(entry);
      boolean isJar = Files.isRegularFile(jar);
      copies.add(isJar ? Files.copy(jar, scratch.file("" + jar.getFileName())).toString() : entry);
    }
    System.setProperty("java.class.path", copies.toString());
    System.setProperty("java.io.tmpdir", scratch.file("").toString());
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
