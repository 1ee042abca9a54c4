package org.oscd.ipasir.dimacs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Reads a file as a sequence of calls to solvers. It takes
 *
 * <ul>
 *   <li>a DIMACS formula, which is one call;
 *   <li>incremental CNF under {@code p inccnf}: clauses, and a line {@code a ASSUMPTIONS 0} for
 *       each call;
 *   <li>the same under {@code p icnf}, where a clause starts with {@code i}, a call with {@code q},
 *       and its answer with {@code s};
 *   <li>a trace of ours, which is {@code p inccnf} with instructions in its comments. The class
 *       {@code Trace} writes and describes them.
 * </ul>
 *
 * <p>A trace of ours is known by the comment {@code c new 1 SIGNATURE} straight after its header.
 * In any other file the comments are prose.
 */
public final class TraceReader {
  /** What a file asks for. Every call but {@link #use} is about the current solver. */
  public interface Calls {
    /**
     * Makes a solver the current one, and creates it if it is new. This is always the first call.
     *
     * @param signature the name of the solver that was recorded; given only for a new one, and only
     *     in a trace of ours
     */
    default void use(int solver, String signature) {}

    default void close() {}

    /** Adds a literal to the open clause, or ends that clause with 0. */
    void literal(int literal);

    default void seed(int seed) {}

    default void option(String name, String value) {}

    default void phases(int[] literals) {}

    /**
     * Solves under assumptions.
     *
     * @param budget the conflicts that the recorded call was allowed, or -1 for any number
     * @param answer what the recorded call got, if the file tells
     */
    void solve(int[] assumptions, int budget, Optional<Status> answer);
  }

  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and nobody else has the array.
  private record Solve(int[] assumptions, int budget) {}

  private final Cursor in;
  private final DimacsReader dimacs;
  private final Calls calls;

  /**
   * The solves that wait for their solver's next line, which may be their answer. Solvers on
   * different threads write to one trace, so the lines of others can come in between.
   */
  private final Map<Integer, Solve> waiting = new LinkedHashMap<>();

  private int current = 1;
  private int budget = -1;

  private TraceReader(Cursor in, Calls calls) {
    this.in = in;
    this.calls = calls;
    dimacs = new DimacsReader(in);
  }

  /** Reads a whole file, and makes its calls as they come. */
  public static void read(Cursor in, Calls calls) {
    TraceReader reader = new TraceReader(in, calls);
    if (reader.dimacs.format().equals("cnf")) {
      calls.use(1, "");
      reader.dimacs.readClauses(calls::literal);
      calls.solve(new int[0], -1, Optional.empty());
    } else {
      reader.readIncremental();
    }
  }

  private void readIncremental() {
    in.skipSpace();
    String firstComment = in.peek() == 'c' ? in.restOfLine() : "";
    boolean ours = dimacs.format().equals("inccnf") && firstComment.matches("c new 1( .*)?");
    calls.use(1, ours ? firstComment.substring("c new 1".length()).strip() : "");
    boolean hasClause = false;
    boolean hasCall = false;
    for (in.skipSpace(); !dimacs.atEnd(); in.skipSpace()) {
      // The letters of 'p icnf' mean nothing under 'p inccnf', where they are read as bad clauses.
      int letter = in.peek();
      boolean known = (dimacs.format().equals("icnf") ? "ciqsmufv" : "ca").indexOf(letter) >= 0;
      switch (known ? in.next() : 'i') {
        case 'i' -> {
          passOnSolve(Optional.empty());
          dimacs.readThroughZero(calls::literal);
          hasClause = true;
        }
        case 'a', 'q' -> {
          passOnSolve(Optional.empty());
          waiting.put(current, new Solve(literals(), budget));
          budget = -1;
          hasCall = true;
        }
        case 's' -> passOnSolve(Optional.of(status()));
        default -> { // A comment, or the model or the failed assumptions of an answer.
          if (ours) {
            obey(in.word(""));
          }
          in.restOfLine();
        }
      }
    }
    if (hasClause && !hasCall && !ours) {
      // As CaDiCaL does, take a file that asks nothing to ask whether its clauses are satisfiable.
      waiting.put(current, new Solve(new int[0], -1));
    }
    passOnSolve(Optional.empty());
    for (int solver : List.copyOf(waiting.keySet())) {
      use(solver, "");
      passOnSolve(Optional.empty());
    }
  }

  private void obey(String instruction) {
    switch (instruction) {
      case "new", "use" -> use(dimacs.integer("a solver's number"), in.restOfLine());
      case "answer" -> passOnSolve(Optional.of(status()));
      case "budget" -> budget = dimacs.integer("a number of conflicts");
      case "seed" -> calls.seed(dimacs.integer("a seed"));
      case "option" -> calls.option(in.word("="), in.restOfLine().replaceFirst("^=", ""));
      case "phases" -> {
        passOnSolve(Optional.empty());
        calls.phases(literals());
      }
      case "close" -> {
        if (in.word("").isEmpty()) {
          passOnSolve(Optional.empty());
          calls.close();
        }
      }
      default -> {}
    }
  }

  private void use(int solver, String signature) {
    current = solver;
    calls.use(solver, signature);
  }

  /** Makes the solve that the current solver has waiting, if it has one. */
  private void passOnSolve(Optional<Status> answer) {
    Solve solve = waiting.remove(current);
    if (solve != null) {
      calls.solve(solve.assumptions(), solve.budget(), answer);
    }
  }

  /** Reads literals up to a 0, and returns them without it. */
  private int[] literals() {
    IntStream.Builder literals = IntStream.builder();
    dimacs.readThroughZero(literals);
    return literals.build().filter(literal -> literal != 0).toArray();
  }

  private Status status() {
    String word = in.word("");
    try {
      return Status.valueOf(word.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw in.error("expected satisfiable, unsatisfiable or unknown but found '" + word + "'");
    }
  }
}
