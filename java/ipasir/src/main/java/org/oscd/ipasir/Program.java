package org.oscd.ipasir;

import static org.oscd.ipasir.Dialect.CNF;
import static org.oscd.ipasir.Dialect.RESULT;
import static org.oscd.ipasir.ProgramAnswer.SIGNALLED;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A stand-alone DIMACS program as the user named it, and the command line for each solve. */
final class Program implements Backend {
  private final String signature;
  private final Path file;
  private final List<String> words;
  private final Dialect dialect;
  private final Map<String, Boolean> acceptedOptions = new ConcurrentHashMap<>();
  private ProgramUsage usage = new ProgramUsage(Duration.ZERO, 0);

  private Program(Path file, List<String> arguments) {
    String name = String.valueOf(file.getFileName());
    signature = String.join(" ", name, String.join(" ", arguments)).strip() + " (program)";
    this.file = file.toAbsolutePath();
    words = Stream.concat(Stream.of(this.file.toString()), arguments.stream()).toList();
    dialect = Dialect.of(file);
  }

  /** Reads a command, or the bare path of a program, which may hold spaces. */
  static Program of(String command) {
    List<String> words = Files.isRegularFile(Path.of(command)) ? List.of(command) : split(command);
    String first = words.isEmpty() ? "" : words.get(0);
    String folders = first.contains("/") ? "" : Objects.toString(System.getenv("PATH"), "");
    Path file =
        Stream.concat(Stream.of(""), Arrays.stream(folders.split(File.pathSeparator, -1)))
            .map(folder -> Path.of(folder).resolve(first))
            .filter(each -> Files.isRegularFile(each) && Files.isExecutable(each))
            .findFirst()
            .orElseThrow(
                () ->
                    new SolverException(
                        Files.isRegularFile(Path.of(first))
                            ? first + " is not executable"
                            : "no such file or program; give the path of an IPASIR shared library,"
                                + " a stand-alone program, or one of "
                                + String.join(", ", SolverLibrary.NAMES)));
    return new Program(file, words.subList(1, words.size()));
  }

  /** Splits a command at spaces that are outside quotes, and drops the quotes. */
  private static List<String> split(String command) {
    String quoted = "'([^']*)'|\"([^\"]*)\"";
    Matcher word = Pattern.compile("(?:" + quoted + "|[^\\s'\"])++|(['\"])").matcher(command);
    List<String> words = new ArrayList<>();
    while (word.find()) {
      if (word.group(3) != null) {
        throw new SolverException("no such file, and as a command it has an unclosed quote");
      }
      words.add(word.group().replaceAll(quoted, "$1$2"));
    }
    return words;
  }

  @Override
  public String signature() {
    return signature;
  }

  /**
   * Takes the version from the banner of a trial run, which needs no flag and works through a
   * wrapper. A program that we know runs without the user's arguments, which may silence it.
   */
  @Override
  public String version() {
    Program plain =
        new Program(file, words.subList(1, dialect.equals(Dialect.UNKNOWN) ? words.size() : 1));
    return ProgramDriver.printedVersion(plain).orElse("no version printed")
        + " ("
        + Checksum.of(file)
        + ")";
  }

  synchronized ProgramUsage usage() {
    return usage;
  }

  synchronized void count(ProgramUsage run) {
    usage = usage.plus(run);
  }

  @Override
  public boolean supports(Feature feature) {
    return switch (feature) {
      case OPTIONS -> true;
      case SEED -> isFree(dialect.seed());
      case CONFLICT_BUDGET -> isFree(dialect.budget());
      default -> false;
    };
  }

  @Override
  public Driver newDriver() {
    return new ProgramDriver(this);
  }

  /**
   * Says whether an exit code means that a wrapper's time ran out: the 124 of {@code timeout}, or
   * an end by the signals ALRM and XCPU. KILL and TERM have many causes, so they count only if the
   * program is {@code timeout} itself, which has options to end so.
   */
  boolean isTimeOut(int code) {
    return switch (code) {
      case 124, SIGNALLED + 14, SIGNALLED + 24 -> true;
      case SIGNALLED + 9, SIGNALLED + 15 -> file.toString().matches(".*/g?timeout");
      default -> false;
    };
  }

  /** Says whether the program still solves a trial formula with this option. It is tried once. */
  boolean accepts(String name, String value) {
    return acceptedOptions.computeIfAbsent(
        name + "=" + value, unused -> ProgramDriver.works(this, Map.of(name, value)));
  }

  /** Returns the command for one solve. A negative seed or budget is none. */
  List<String> command(Map<String, String> options, int seed, int budget, Path cnf, Path result) {
    List<String> flags = new ArrayList<>();
    options.forEach((name, value) -> flags.addAll(dialect.option(name, value)));
    addNumber(flags, dialect.seed(), seed);
    addNumber(flags, dialect.budget(), budget);
    List<String> command = new ArrayList<>(words);
    int place = 1;
    while (place < command.size() && !command.get(place).contains(CNF)) {
      place++;
    }
    if (place == command.size()) {
      command.addAll(dialect.files());
    }
    command.addAll(place, flags);
    command.replaceAll(
        word -> word.replace(CNF, cnf.toString()).replace(RESULT, result.toString()));
    return command;
  }

  /** Says whether the program has this flag, and the user's command does not already use it. */
  private boolean isFree(String flag) {
    return !flag.isEmpty() && !uses(words, flag);
  }

  private static boolean uses(List<String> words, String flag) {
    String name = flag.substring(0, flag.length() - 1);
    return words.stream().anyMatch(word -> word.equals(name) || word.startsWith(name + "="));
  }

  /** Adds a flag with its number, unless that is negative or an option has set the flag. */
  private static void addNumber(List<String> flags, String flag, int value) {
    if (value >= 0 && !uses(flags, flag)) {
      flags.addAll(List.of((flag + value).split(" ", -1)));
    }
  }
}
