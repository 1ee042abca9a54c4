package org.oscd.ipasir;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * How a family of stand-alone programs wants its command line. A flag is written as it stands
 * before its number, so "-c " is two words and "--seed=" is one. An empty flag is one that the
 * program lacks.
 *
 * @param name how the file names of these programs start
 * @param mark a piece of their help text or banner, which their executable files contain
 * @param files the last arguments, unless the user's command says where the formula goes
 */
record Dialect(
    String name, String mark, Style style, String seed, String budget, List<String> files) {
  /** What stands for the formula's file in a command. */
  static final String CNF = "{cnf}";

  /** What stands for a file to which the program writes its answer. */
  static final String RESULT = "{result}";

  /**
   * How much of a program's file is searched for a mark. The solvers that we tried are under 2 MB,
   * and in a larger file the texts still come before the debugging data.
   */
  private static final int SEARCHED_BYTES = 8 << 20;

  static final Dialect UNKNOWN = new Dialect("", "", Style.GNU, "", "", List.of(CNF));

  private static final List<Dialect> KNOWN =
      List.of(
          new Dialect("cadical", "usage: cadical [", Style.GNU, "--seed=", "-c ", List.of(CNF)),
          new Dialect(
              "kissat", "usage: kissat [", Style.GNU, "--seed=", "--conflicts=", List.of(CNF)),
          new Dialect(
              "cryptominisat", "maxconfl", Style.GNU, "--random=", "--maxconfl=", List.of(CNF)),
          // Glucose has MiniSat's help text too, so it must come first.
          new Dialect("glucose", "This is glucose", Style.MINISAT, "", "", List.of("-model", CNF)),
          new Dialect(
              "minisat", "<result-output-file>", Style.MINISAT, "", "", List.of(CNF, RESULT)),
          new Dialect("picosat", "usage: picosat [", Style.PICOSAT, "-s ", "", List.of("-v", CNF)));

  /** The ways to write an option. */
  enum Style {
    /** {@code --phase=0} */
    GNU,
    /** {@code -rinc=3}, and {@code -luby} or {@code -no-luby} for true or false */
    MINISAT,
    /** {@code -i 0}, and {@code --plain} for true */
    PICOSAT
  }

  /**
   * Knows a program by what its file contains, so that a renamed copy is run in the same way. A
   * script, or any other file with no mark, is known by its name.
   */
  static Dialect of(Path program) {
    String code = code(program);
    String fileName = String.valueOf(program.getFileName());
    return Stream.concat(
            KNOWN.stream().filter(each -> code.contains(each.mark)),
            KNOWN.stream().filter(each -> fileName.startsWith(each.name)))
        .findFirst()
        .orElse(UNKNOWN);
  }

  /** Returns the start of a compiled program, one character a byte, and nothing for a script. */
  private static String code(Path program) {
    try (InputStream in = new FileInputStream(program.toFile())) {
      String start = new String(in.readNBytes(SEARCHED_BYTES), ISO_8859_1);
      return start.startsWith("#!") || start.indexOf(0) < 0 ? "" : start;
    } catch (IOException e) {
      return ""; // A program can be executable and yet not readable.
    }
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
