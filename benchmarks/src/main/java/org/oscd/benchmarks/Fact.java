package org.oscd.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One thing that a reader must know of how a run was made, such as a solver's version. */
record Fact(Section section, String name, String value) {
  /** What a fact is about, which decides whether it may change within one comparison. */
  enum Section {
    /** A rule of the contest, such as the time limit. Results under other rules do not compare. */
    RULE,
    /** The size of a file to replay. It tells apart different files of one name. */
    INPUT,
    /** The version of something that is measured. */
    VERSION,
    /** The machine. A resumed run may be on another, so there can be several of each name. */
    MACHINE,
    /** The command or date of one start of the run. */
    START
  }

  static final String BENCHMARK = "benchmark";
  static final String LIMIT = "time limit in seconds";

  static Fact rule(String name, Object value) {
    return new Fact(Section.RULE, name, value.toString());
  }

  static Fact limit(Duration limit) {
    return rule(
        LIMIT, BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString());
  }

  /** Returns the facts of this oscd and this machine, and of a start with these arguments. */
  static List<Fact> ofThisStart(List<String> arguments) throws InterruptedException {
    String version = Fact.class.getPackage().getImplementationVersion();
    return List.of(
        new Fact(Section.VERSION, "oscd", Objects.requireNonNullElse(version, "(unpackaged)")),
        new Fact(Section.MACHINE, "CPU", cpu()),
        new Fact(Section.MACHINE, "cores to use", "" + Runtime.getRuntime().availableProcessors()),
        new Fact(Section.MACHINE, "system", properties("os.name", "os.version", "os.arch")),
        new Fact(Section.MACHINE, "Java", properties("java.vm.name", "java.runtime.version")),
        new Fact(Section.START, "date", LocalDate.now(ZoneId.systemDefault()).toString()),
        new Fact(Section.START, "command", command(arguments)));
  }

  /** Returns the command with these arguments, as a shell needs it. */
  static String command(List<String> arguments) {
    return arguments.stream()
        .map(word -> word.matches("[\\w./+=:,-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" ", "benchmarks/run ", ""));
  }

  /** Describes each name that has more than one value in one of these sections. */
  static List<String> conflicts(List<Fact> facts, Section... sections) {
    List<String> conflicts = new ArrayList<>();
    for (Section section : sections) {
      Markdown.groups(
              facts.stream().filter(fact -> fact.section == section).distinct().toList(),
              Fact::name)
          .forEach(
              (name, same) -> {
                if (same.size() > 1) {
                  conflicts.add(
                      name + " (" + same.get(0).value + ", against " + same.get(1).value + ")");
                }
              });
    }
    return conflicts;
  }

  private static String properties(String... names) {
    return Stream.of(names).map(System::getProperty).collect(Collectors.joining(" "));
  }

  /** Asks /proc on Linux, and sysctl on macOS. */
  private static String cpu() throws InterruptedException {
    Path linux = Path.of("/proc/cpuinfo");
    try {
      if (Files.exists(linux)) {
        // An ARM processor has no model name there, only the number of its part.
        Matcher name =
            Pattern.compile("(?m)^(?:model name\\s*: (.+)|(CPU part.+))")
                .matcher(Files.readString(linux));
        return name.find() ? Objects.requireNonNullElse(name.group(1), name.group()) : "unknown";
      }
      Child sysctl =
          Child.run(List.of("sysctl", "-n", "machdep.cpu.brand_string"), Duration.ofSeconds(5));
      return sysctl.exitedWith(0) ? sysctl.output().strip() : "unknown";
    } catch (IOException e) {
      return "unknown";
    }
  }
}
