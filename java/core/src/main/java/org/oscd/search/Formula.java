package org.oscd.search;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.oscd.OscdException;
import org.oscd.cnf.Answer;
import org.oscd.cnf.Cnf;
import org.oscd.cnf.Dimacs;
import org.oscd.cube.Problem;
import org.oscd.engine.Encoding;
import org.oscd.engine.ShuffledEncoding;
import org.oscd.engine.Verdict;
import org.oscd.guard.Gate;
import org.oscd.io.Text;
import org.oscd.machine.Context;

/**
 * The formula of the paper engine or the exact engine, for a solver outside this program. {@link
 * Search#formula} makes one. Write it as DIMACS, run any solver on that file, and decode the
 * solver's answer into a verified family. Instances are not thread-safe.
 */
public final class Formula {
  /** What the first comment of a file starts with. The version and the options follow. */
  private static final String HEADER = "oscd-cnf ";

  /** In version 1, the paper's formula states some of its clauses more than once. */
  private static final int VERSION = 2;

  private final Plan plan;
  private final int version;
  private final Encoding encoding;
  private final int ownClauses;

  /** Builds the formula of a search. Any seed but 0 shuffles its variables and clauses. */
  Formula(Description search, Context context) {
    this(search, VERSION, context);
  }

  private Formula(Description search, int version, Context context) {
    this.version = version;
    plan = Plan.of(search, search.formulaEngine());
    if (plan.foregone().orElse(null) instanceof Verdict.Impossible impossible) {
      throw new OscdException(impossible.reason());
    }
    plan.requireDimension();
    // Two thirds of a search's memory are the solver's.
    context.requireMemory(plan.searcher().bytes() / 3, "the formula for " + search.problem());
    Encoding plain =
        plan.searcher()
            .encoding(context)
            .orElseThrow(
                () -> new OscdException("only the paper and exact engines have a single formula"));
    if (version > 1 && plan.engine() == Engine.PAPER) {
      plain.cnf().removeRepeats();
    }
    encoding = search.seed() == 0 ? plain : new ShuffledEncoding(plain, search.seed());
    ownClauses = clauses();
  }

  /** Reads a file that {@link #writeTo} wrote, in this or an earlier version of oscd. */
  public static Formula read(Path file) {
    return Text.read(file, Formula::read);
  }

  /** Reads a stream, which stays open, under a name for messages. */
  public static Formula read(InputStream in, String name) {
    return Text.read(in, name, Formula::read);
  }

  /** Builds the formula that the header names, and holds the file's clauses to it. */
  private static Formula read(Text text) {
    String[] header =
        Dimacs.findComment(text, HEADER)
            .orElseThrow(
                () ->
                    text.error(
                        "no comment before this starts with '"
                            + HEADER.strip()
                            + "'; give the formula as 'oscd cnf' wrote it, and then the answer"))
            .split("\\s+", 2);
    if (!header[0].matches("[1-" + VERSION + "]")) {
      throw text.error(
          "this formula is of version "
              + header[0]
              + ", and this oscd reads those up to "
              + VERSION);
    }
    Search search;
    try {
      search = CommandText.parse(header.length > 1 ? header[1] : "");
    } catch (OscdException e) {
      throw text.error("this comment is damaged: " + e.getMessage());
    }
    Formula formula = new Formula(search.describe(), Integer.parseInt(header[0]), Context.of(1));
    Dimacs.readExtension(text, formula.encoding.cnf());
    return formula;
  }

  /** Returns the problem that a model of this formula answers. */
  public Problem problem() {
    return plan.search().problem();
  }

  /** Returns the number of variables. */
  public int variables() {
    return encoding.cnf().variables();
  }

  /** Returns the number of clauses. */
  public int clauses() {
    return encoding.cnf().clauses();
  }

  /** Returns the options with which {@code oscd cnf} writes this formula. */
  public String options() {
    return options(plan.search(), plan.engine(), plan.search().seed());
  }

  private static String options(Description search, Engine engine, long seed) {
    return CommandText.scope(search, engine) + (seed == 0 ? "" : " --seed " + seed);
  }

  /** Returns why this formula leads to no family, where a theorem says so. */
  public Optional<String> obstacle() {
    return plan.searcher().obstacle();
  }

  /**
   * Writes the formula as DIMACS, with comments that say what it is. The stream stays open. A
   * formula that {@linkplain Search#extend extends} given members cannot be read back, as its
   * comments do not hold those.
   */
  public void writeTo(OutputStream out) throws IOException {
    Description search = plan.search();
    Dimacs.write(
        encoding.cnf(), comments(search, plan.engine(), search.seed(), version, encoding), out);
  }

  static List<String> comments(Description search, Engine engine, long seed, Encoding encoding) {
    return comments(search, engine, seed, VERSION, encoding);
  }

  private static List<String> comments(
      Description search, Engine engine, long seed, int version, Encoding encoding) {
    String title = "A search for " + search.problem() + ".";
    if (search.has(Setting.EXTEND)) {
      return List.of(
          title
              + " Unit clauses fix the first "
              + search.given().size()
              + ", and the others are sorted.");
    }
    List<String> comments =
        new ArrayList<>(List.of(HEADER + version + " " + options(search, engine, seed), title));
    comments.addAll(encoding.description());
    comments.add("To turn a solver's answer into a verified family: oscd decode THIS_FILE ANSWER");
    return comments;
  }

  /**
   * Reads a solver's answer to this formula, in competition style or as MiniSat's result file.
   *
   * @throws OscdException if it is no such answer, or its model breaks a clause
   */
  public Decoding decode(Path answer) {
    return interpret(Text.read(answer, text -> Answer.read(text, variables())), answer.toString());
  }

  /** Reads an answer from a stream, which stays open, under a name for messages. */
  public Decoding decode(InputStream answer, String name) {
    return interpret(Text.read(answer, name, text -> Answer.read(text, variables())), name);
  }

  private Decoding interpret(Answer answer, String name) {
    return switch (answer.result()) {
      case SATISFIABLE -> decodeModel(answer, name);
      case UNKNOWN -> Decoding.undecided("the solver gave up", List.of());
      case UNSATISFIABLE ->
          encoding.isComplete() && clauses() == ownClauses
              ? Decoding.refuted()
              : Decoding.undecided(
                  "the formula is unsatisfiable, but it is restricted and does not cover every"
                      + " family",
                  List.of());
    };
  }

  private Decoding decodeModel(Answer answer, String name) {
    int broken = encoding.cnf().firstBrokenClause(answer::isTrue);
    if (broken != 0) {
      throw new OscdException(
          name
              + " is not a model of the formula: it breaks clause "
              + broken
              + "; is it the answer to another formula?");
    }
    Encoding.Reading reading = encoding.read(answer::isTrue);
    return reading instanceof Encoding.Violation violation
        ? Decoding.undecided(
            "the model breaks a lazy condition: " + violation.reason(), violation.clauses())
        : Decoding.found(Gate.certify(((Encoding.Solution) reading).family(), problem()));
  }

  /**
   * Adds the clauses that rule out a model which {@linkplain Decoding#isRefinable broke a lazy
   * condition}.
   */
  public void refine(Decoding decoding) {
    Cnf cnf = encoding.cnf();
    decoding.clauses().forEach(cnf::add);
  }
}
