package org.oscd.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oscd.ipasir.SolverLibrary;

/**
 * A solver with its options. It is written SOLVER+OPTION=VALUE+OPTION=VALUE, and NAME= before that
 * gives it a short name.
 *
 * @param name the short name or, if there is none, the same as the text
 * @param text the solver and its options
 */
record Contestant(String name, String text) {
  static Contestant parse(String given) {
    Matcher named = Pattern.compile("(\\w[\\w.-]*)=(.+)").matcher(given);
    return named.matches() && !Files.exists(Path.of(given))
        ? new Contestant(named.group(1), named.group(2))
        : new Contestant(given, given);
  }

  static SolverLibrary load(String text) {
    List<String> parts = List.of(text.split("\\+(?=[A-Za-z][\\w.-]*=)", -1));
    return SolverLibrary.load(parts.get(0)).withOptions(parts.subList(1, parts.size()));
  }

  SolverLibrary library() {
    return load(text);
  }

  /**
   * Returns what tables and plots call each of these names. Paths lose their folders, and names
   * that then look alike are numbered: a/kissat and b/kissat become "kissat" and "kissat (2)".
   */
  static Map<String, String> labels(List<String> names) {
    Map<String, String> labels = new HashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    for (String name : new LinkedHashSet<>(names)) {
      String label = name.replaceAll("[^\\s=]*/", "");
      int count = uses.merge(label, 1, Integer::sum);
      labels.put(name, count == 1 ? label : label + " (" + count + ")");
    }
    return labels;
  }
}
