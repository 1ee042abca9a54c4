package org.oscd.ipasir;

import java.util.List;

/**
 * How a family of stand-alone programs wants its command line. A flag is written as it stands
 * before its number, so "-c " is two words and "--seed=" is one. An empty flag is one that the
 * program lacks.
 *
 * @param name how the file names of these programs start
 * @param files the last arguments, unless the user's command says where the formula goes
 */
record Dialect(String name, Style style, String seed, String budget, List<String> files) {
  /** What stands for the formula's file in a command. */
  static final String CNF = "{cnf}";

  /** What stands for a file to which the program writes its answer. */
  static final String RESULT = "{result}";

  static final Dialect UNKNOWN = new Dialect("", Style.GNU, "", "", List.of(CNF));

  private static final List<Dialect> KNOWN =
      List.of(
          new Dialect("cadical", Style.GNU, "--seed=", "-c ", List.of(CNF)),
          new Dialect("kissat", Style.GNU, "--seed=", "--conflicts=", List.of(CNF)),
          new Dialect("cryptominisat", Style.GNU, "--random=", "--maxconfl=", List.of(CNF)),
          new Dialect("minisat", Style.MINISAT, "", "", List.of(CNF, RESULT)),
          new Dialect("glucose", Style.MINISAT, "", "", List.of("-model", CNF)),
          new Dialect("picosat", Style.PICOSAT, "-s ", "", List.of("-v", CNF)));

  /** The ways to write an option. */
  enum Style {
    /** {@code --phase=0} */
    GNU,
    /** {@code -rinc=3}, and {@code -luby} or {@code -no-luby} for true or false */
    MINISAT,
    /** {@code -i 0}, and {@code --plain} for true */
    PICOSAT
  }

  static Dialect of(String fileName) {
    return KNOWN.stream()
        .filter(each -> fileName.startsWith(each.name))
        .findFirst()
        .orElse(UNKNOWN);
  }

  /** Returns the words that set an option. */
  List<String> option(String option, String value) {
    return switch (style) {
      case GNU -> List.of("--" + option + "=" + value);
      case MINISAT ->
          List.of(
              switch (value) {
                case "true" -> "-" + option;
                case "false" -> "-no-" + option;
                default -> "-" + option + "=" + value;
              });
      case PICOSAT -> {
        String flag = (option.length() == 1 ? "-" : "--") + option;
        yield value.equals("true") ? List.of(flag) : List.of(flag, value);
      }
    };
  }
}
