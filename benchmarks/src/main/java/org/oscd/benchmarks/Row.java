package org.oscd.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oscd.OscdException;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;

/** A problem, written n:s:kind, where the kind may be "good". */
record Row(Problem problem) {
  /** The paper's Table 2: variables, clauses, solver, time and memory. */
  static final Map<String, List<String>> PAPER =
      Map.of(
          "7:4:good", List.of("1152", "1484", "Glucose", "0.048 s", "11"),
          "11:4:good", List.of("132432", "1437326", "MiniSat", "23 min", "972"),
          "10:5:edge-disjoint", List.of("49900", "381880", "Glucose", "2:29 h", "501"),
          "11:6:edge-disjoint", List.of("198648", "14258688", "Glucose", "3:51 h", "1600"));

  static Row parse(String text) {
    Matcher match = Pattern.compile("(\\d{1,2}):(\\d{1,2}):(.+)").matcher(text);
    if (!match.matches()) {
      throw new OscdException("'" + text + "' is not a row such as 11:6:edge-disjoint or 7:4:good");
    }
    boolean good = match.group(3).equals("good");
    return new Row(
        new Problem(
            Integer.parseInt(match.group(1)),
            Integer.parseInt(match.group(2)),
            good ? Kind.ALMOST_ORTHOGONAL : named(Kind.values(), match.group(3)),
            good));
  }

  /** Returns the constant that prints as a word. */
  static <T> T named(T[] constants, String word) {
    Map<String, List<T>> names = Markdown.groups(List.of(constants), String::valueOf);
    List<T> found = names.get(word.toLowerCase(Locale.ROOT));
    if (found == null) {
      throw new OscdException("'" + word + "' is not one of " + names.keySet());
    }
    return found.get(0);
  }

  /** Returns the options that name this problem to oscd. */
  String options() {
    return "-n " + problem.n() + " -s " + problem.s() + " " + kindOptions();
  }

  String kindOptions() {
    return "--kind " + problem.kind() + (problem.good() ? " --good" : "");
  }
}
