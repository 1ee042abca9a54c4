package org.oscd.search;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oscd.OscdException;
import org.oscd.construct.Classical;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.engine.paper.PaperSetup;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.symmetry.CycleNotation;
import org.oscd.symmetry.Permutation;

/**
 * A search as the options of a command line, such as {@code -n 7 -s 4 --kind edge-disjoint --engine
 * paper --fix none --pairs 0}. Formula files and checkpoints store this text and are matched by it,
 * so the order and spelling of the options must stay as they are.
 */
final class CommandText {
  private static final Pattern OPTION =
      Pattern.compile("\\s*(-[\\w-]+)(?:\\s+(?:'([^']*)'|((?:-\\d|[^-\\s])\\S*)))?\\s*");
  private static final Pattern PROBLEM =
      Pattern.compile(
          "\\s*(?:oscd"
              + " search\\s+)?-n\\s+(\\S+)\\s+-s\\s+(\\S+)\\s+--kind\\s+(\\S+)(\\s+--good)?\\s*");

  private CommandText() {}

  /** Returns the options that decide which families an engine looks at. */
  static String scope(Description search, Engine engine) {
    Problem problem = search.problem();
    StringBuilder text = new StringBuilder();
    text.append("-n ").append(problem.n()).append(" -s ").append(problem.s());
    text.append(" --kind ").append(problem.kind()).append(problem.good() ? " --good" : "");
    text.append(" --engine ").append(engine);
    if (engine == Engine.PAPER) {
      PaperSetup setup = search.paperSetup();
      text.append(" --fix ").append(setup.fixed() == null ? "none" : setup.fixed());
      text.append(" --pairs ").append(setup.pairs()).append(setup.improved() ? " --improved" : "");
      return text.toString();
    }
    if (search.has(Setting.ROTATE)) {
      text.append(" --rotate ").append(search.rotate());
    }
    if (search.has(Setting.PAIRS)) {
      text.append(" --pairs ").append(search.pairs());
      text.append(" --pairing ").append(search.pairing());
    }
    List<Permutation> generators = search.generators();
    if (!generators.isEmpty()) {
      text.append(" --group ").append(quoted(CycleNotation.format(generators)));
      text.append(search.has(Setting.GROUP_TO) ? " --group-to " + search.groupTo() : "");
    }
    return text.toString();
  }

  /** Returns the text by which a checkpoint knows the search that it belongs to. */
  static String forCheckpoint(Description search, Engine engine) {
    return scope(search, engine)
        + solver(search, engine)
        + (search.has(Setting.EXTEND)
            ? " --extend (a family with the hash " + search.given().hashCode() + ")"
            : "");
  }

  /** Returns the whole command that repeats one run, given the file of the members to extend. */
  static String command(Description search, Engine engine, long seed, String givenFile) {
    return "oscd search "
        + scope(search, engine)
        + (engine == Engine.PAPER ? " --schedule " + search.paperSchedule() : "")
        + (search.has(Setting.EXTEND) ? " --extend " + quoted(givenFile) : "")
        + solver(search, engine)
        + (search.has(Setting.COUNT)
            ? " --count " + (search.count() == Search.ALL ? "all" : search.count())
            : "")
        + " --seed "
        + seed
        + " --threads 1";
  }

  private static String solver(Description search, Engine engine) {
    if (!Setting.SOLVER.engines.contains(engine)) {
      return "";
    }
    SolverLibrary library = search.library();
    StringBuilder text = new StringBuilder(" --solver ").append(quoted(library.name()));
    library.options().forEach(option -> text.append(" --solver-option ").append(quoted(option)));
    return text.append(search.tuning() ? "" : " --no-tuning").toString();
  }

  /** Returns a word as a shell needs it. */
  private static String quoted(String word) {
    return word.matches("[\\w./+-][\\w./+=-]*") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /**
   * Reads what {@link #scope} or {@link #command} wrote. The text may come from a file, so options
   * that name a solver or another file are refused.
   */
  static Search parse(String text) {
    Matcher start = PROBLEM.matcher(text);
    if (!start.lookingAt()) {
      throw new OscdException("it does not start with -n, -s and --kind");
    }
    try {
      Search search =
          Search.of(
              new Problem(
                  Integer.parseInt(start.group(1)),
                  Integer.parseInt(start.group(2)),
                  named(Kind.values(), start.group(3)),
                  start.group(4) != null));
      Matcher option = OPTION.matcher(text);
      for (int at = start.end(); at < text.length(); at = option.end()) {
        if (!option.region(at, text.length()).lookingAt()) {
          throw new OscdException("'" + text.substring(at) + "' is no option");
        }
        String value = option.group(2) != null ? option.group(2) : option.group(3);
        set(search, option.group(1), value == null ? "" : value);
      }
      return search;
    } catch (NumberFormatException e) {
      throw new OscdException("it lacks a number where one belongs");
    }
  }

  private static void set(Search search, String flag, String value) {
    switch (flag) {
      case "--engine" -> search.engine(named(Engine.values(), value));
      case "--fix" -> search.fix(value.equals("none") ? null : named(Classical.values(), value));
      case "--pairs" -> search.pairs(Integer.parseInt(value));
      case "--improved" -> search.improved(true);
      case "--schedule" -> search.schedule(named(Schedule.values(), value));
      case "--rotate" -> search.rotate(Integer.parseInt(value));
      case "--pairing" -> search.pairing(named(Pairing.values(), value));
      case "--group" -> search.group(value);
      case "--group-to" -> search.groupTo(Integer.parseInt(value));
      case "--count" -> search.count(value.equals("all") ? Search.ALL : Integer.parseInt(value));
      case "--seed" -> search.seed(Long.parseLong(value));
      case "--threads" -> search.threads(Integer.parseInt(value));
      default -> throw new OscdException("the option " + flag + " cannot be read from text");
    }
  }

  private static <T> T named(T[] constants, String word) {
    return Arrays.stream(constants)
        .filter(constant -> constant.toString().equals(word))
        .findFirst()
        .orElseThrow(
            () -> new OscdException("'" + word + "' is not one of " + Arrays.toString(constants)));
  }
}
