package org.oscd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import org.oscd.ipasir.ExplainedException;
import org.oscd.ipasir.StandardOutput;
import org.oscd.search.SettingException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** Picks the command, and turns every failure into a message and an exit code. */
@Command(
    name = "oscd",
    mixinStandardHelpOptions = true,
    synopsisSubcommandLabel = "COMMAND",
    description =
        "Finds, checks and builds families of symmetric chain decompositions (SCDs) of the"
            + " hypercube.",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:found, or holds",
      "1:does not hold, or provably does not exist",
      "2:bad usage, unreadable input, or a fault of the machine or solver",
      "3:undecided"
    })
public final class Main {

  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] args) {
    Launcher.follow();
    Streams streams =
        new Streams(
            System.in, new BufferedOutputStream(StandardOutput.claim(), 1 << 16), System.err);
    int code = Exit.ERROR;
    try {
      code =
          Boolean.getBoolean("oscd.rehearsal")
              ? Rehearsal.run(streams, args[0])
              : run(streams, args);
    } catch (RuntimeException | Error e) {
      code = failure(e, streams);
    } finally {
      // After an uncaught error Java would exit with 1, which here means "does not exist".
      System.exit(Launcher.encode(code));
    }
  }

  static int run(Streams streams, String... args) {
    // Picocli reads a command's annotations when it is added, which is slow. So only the command
    // that is named is added, unless help, completion or a suggestion needs them all.
    List<String> needed =
        args.length > 0
                && Commands.NAMES.contains(args[0])
                && !List.of("completion", "help").contains(args[0])
            ? List.of(args[0])
            : Commands.NAMES;
    CommandLine line = new CommandLine(new Main());
    needed.forEach(name -> line.addSubcommand(name, Commands.create(name, streams)));
    line.getCommandSpec().version("oscd " + version());
    StringWriter help = new StringWriter();
    Converters.register(line)
        .setOut(new PrintWriter(help))
        .setErr(new PrintWriter(new OutputStreamWriter(streams.err(), UTF_8), true))
        .setParameterExceptionHandler((e, unused) -> usageError(e, streams))
        .setExecutionExceptionHandler((e, unusedLine, unusedResult) -> failure(e, streams));
    try {
      int code = line.execute(args.length == 0 ? new String[] {"--help"} : args);
      if (help.getBuffer().length() > 0) {
        streams.print(help.toString());
      }
      return args.length == 0 ? Exit.ERROR : code;
    } catch (RuntimeException | Error e) {
      return failure(e, streams);
    }
  }

  /** The version is in the module's descriptor, or on the class path in the jar's manifest. */
  private static String version() {
    Module module = Main.class.getModule();
    String version =
        module.isNamed()
            ? module.getDescriptor().rawVersion().orElse(null)
            : Main.class.getPackage().getImplementationVersion();
    return Objects.requireNonNullElse(version, "(unpackaged)");
  }

  private static int usageError(ParameterException e, Streams streams) {
    streams.say(String.valueOf(e.getMessage()));
    CommandLine.UnmatchedArgumentException.printSuggestions(e, streams.err());
    streams
        .err()
        .println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return Exit.ERROR;
  }

  private static int failure(Throwable e, Streams streams) {
    if (e instanceof SettingException refusal) {
      streams.say(refusal.getMessage(name -> "--" + name));
    } else if (e instanceof ExplainedException) {
      streams.say(String.valueOf(e.getMessage()));
    } else if (e instanceof NoClassDefFoundError
        && e.getCause() instanceof ClassNotFoundException) {
      streams.say("this installation is damaged: it lacks the class " + e.getMessage());
    } else if (e instanceof OutOfMemoryError
        && String.valueOf(e.getMessage()).contains("native thread")) {
      streams.say(
          "the system allows no more threads; use fewer --threads, or raise ulimit -u or -v");
    } else if (e instanceof OutOfMemoryError) {
      streams.say(
          "out of memory, with "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB for Java. Allow more, as with OSCD_JAVA_OPTS=-Xmx8g, or use fewer --threads");
    } else {
      streams.say("this is a bug in oscd; please report it with the command and what follows");
      e.printStackTrace(streams.err());
      return Exit.BUG;
    }
    return Exit.ERROR;
  }
}
