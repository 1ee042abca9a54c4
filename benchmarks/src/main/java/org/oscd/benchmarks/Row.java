package org.oscd.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oscd.OscdException;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.search.Engine;
import org.oscd.search.Schedule;
import org.oscd.search.Search;

/** A problem, written n:s:kind, where the kind may be "good". */
record Row(Problem problem) {
  /** The name for the paper engine with its improved encoding. */
  static final String IMPROVED = "paper-improved";

  /** The name for the paper engine with all clauses in one call. */
  static final String AT_ONCE = "paper-at-once";

  /** A line of the paper's Table 2, as it is printed there. */
  record Published(long variables, long clauses, String solver, String time, int megabytes) {}

  static final Map<String, Published> PAPER =
      Map.of(
          "7:4:good", new Published(1152, 1484, "Glucose", "0.048 s", 11),
          "11:4:good", new Published(132432, 1437326, "MiniSat", "23 min", 972),
          "10:5:edge-disjoint", new Published(49900, 381880, "Glucose", "2:29 h", 501),
          "11:6:edge-disjoint", new Published(198648, 14258688, "Glucose", "3:51 h", 1600));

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

  /** Returns the constant whose {@code toString} is this word. */
  static <T> T named(T[] constants, String word) {
    Map<String, List<T>> names = Markdown.groups(List.of(constants), String::valueOf);
    List<T> found = names.get(word.toLowerCase(Locale.ROOT));
    if (found == null) {
      throw new OscdException("'" + word + "' is not one of " + names.keySet());
    }
    return found.get(0);
  }

  /** Returns the search for this problem, on one thread, with an engine or one of its variants. */
  Search search(String engine) {
    Search search = Search.of(problem).threads(1);
    return switch (engine) {
      case IMPROVED -> search.engine(Engine.PAPER).improved(true);
      case AT_ONCE -> search.engine(Engine.PAPER).schedule(Schedule.AT_ONCE);
      default -> search.engine(named(Engine.values(), engine));
    };
  }

  /** Returns an engine's name in reports. */
  static String label(String engine) {
    return switch (engine) {
      case "paper" -> "paper, staged";
      case AT_ONCE -> "paper, at once (the paper's way)";
      default -> engine;
    };
  }

  /** Says whether an engine's name in reports is that of the paper's formula, on any schedule. */
  static boolean isPublishedFormula(String label) {
    return label.equals(label("paper")) || label.equals(label(AT_ONCE));
  }

  /** Returns the options that name this problem to oscd. */
  String options() {
    return "-n " + problem.n() + " -s " + problem.s() + " " + kindOptions();
  }

  String kindOptions() {
    return "--kind " + problem.kind() + (problem.good() ? " --good" : "");
  }
}
