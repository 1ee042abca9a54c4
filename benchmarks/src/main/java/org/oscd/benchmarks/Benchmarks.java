package org.oscd.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oscd.OscdException;
import org.oscd.ipasir.ExplainedException;
import org.oscd.ipasir.process.Workspace;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The entry point behind {@code benchmarks/run}. */
@Command(
    name = "benchmarks/run",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    sortOptions = false,
    footer = "%n'benchmarks/run --resume FOLDER' goes on with a run that was stopped.",
    subcommands = {
      TableRunner.class,
      ReplayRunner.class,
      ReportRunner.class,
      InstancesRunner.class,
      LargeRunner.class,
      LoadingRunner.class
    })
public final class Benchmarks {
  private Benchmarks() {}

  /** Runs a benchmark and exits. */
  public static void main(String[] args) {
    // A workspace ends the processes that it has started, but JMH starts its JVMs by itself.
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
    CommandLine line =
        new CommandLine(new Benchmarks())
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .registerConverter(Duration.class, Benchmarks::duration)
            .registerConverter(Shard.class, Shard::parse)
            .setExecutionExceptionHandler((e, unusedLine, unusedResult) -> complain(e));
    try {
      return line.execute(completed(List.of(args)).toArray(String[]::new));
    } catch (OscdException e) {
      return complain(e);
    }
  }

  private static int complain(Exception e) {
    boolean explained = e instanceof ExplainedException || e instanceof InterruptedException;
    System.err.println("benchmarks: " + (explained ? e.getMessage() : e));
    return 2;
  }

  /** Adds the arguments that a folder has stored to a bare {@code [COMMAND] --resume FOLDER}. */
  private static List<String> completed(List<String> args) {
    List<String> others = JobRunner.withoutResume(args);
    int at = args.indexOf(JobRunner.RESUME);
    boolean bare = others.isEmpty() || (others.size() == 1 && args.get(0).matches("\\w+"));
    if (!bare || others.size() == args.size() || at == args.size() - 1) {
      return args;
    }
    String name = args.get(args.size() - 1).replaceFirst("^" + JobRunner.RESUME + "=", "");
    RunFolder folder = new RunFolder(Path.of(name));
    if (!folder.holdsRun()) {
      throw new OscdException(name + " holds no run to resume; to start one there, give options");
    }
    List<String> stored = new ArrayList<>(folder.arguments());
    if (!others.isEmpty() && !others.get(0).equals(stored.get(0))) {
      throw new OscdException(name + " holds a run of '" + stored.get(0) + "'");
    }
    stored.addAll(1, List.of(JobRunner.RESUME, name));
    return stored;
  }

  private static Duration duration(String text) {
    Matcher time = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) *(ms|s|m|min|h|d|)").matcher(text);
    long millis =
        time.matches() ? Math.round(Double.parseDouble(time.group(1)) * millis(time.group(2))) : 0;
    if (millis == 0) {
      throw new TypeConversionException("'" + text + "' is not a time such as 90s or 4h");
    }
    return Duration.ofMillis(millis);
  }

  private static int millis(String unit) {
    return switch (unit) {
      case "ms" -> 1;
      case "m", "min" -> 60_000;
      case "h" -> 3_600_000;
      case "d" -> 86_400_000;
      default -> 1000;
    };
  }
}
