package org.oscd.benchmarks;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.io.Text;
import org.oscd.ipasir.Feature;
import org.oscd.ipasir.Model;
import org.oscd.ipasir.Result;
import org.oscd.ipasir.Solver;
import org.oscd.ipasir.SolverException;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.ipasir.Statistics;
import org.oscd.ipasir.dimacs.Status;
import org.oscd.ipasir.dimacs.TraceReader;

/**
 * Gives one file's calls to one solver and checks the answers. It is a process, as solvers crash.
 */
final class Replay implements TraceReader.Calls {
  /** The exit code for a file that cannot be read, which is no solver's fault. */
  static final int BAD_FILE = 65;

  /** Ends the replay early. */
  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;
    final String outcome;

    Stop(String outcome, String note) {
      super(note);
      this.outcome = outcome;
    }
  }

  /** A live solver, with its clauses for checking models. */
  private static final class Live {
    final Solver solver;
    final boolean madeTheTrace;
    final IntArrayList literals = new IntArrayList();
    int loaded;

    Live(Solver solver, boolean madeTheTrace) {
      this.solver = solver;
      this.madeTheTrace = madeTheTrace;
    }

    Solver loaded() {
      solver.addClauses(literals.buffer, loaded, literals.size() - loaded);
      loaded = literals.size();
      return solver;
    }
  }

  /** The file's name in reports. */
  private final String file;

  private final String contestant;
  private final SolverLibrary library;
  private final Path callsCsv;
  private final Map<Integer, Live> solvers = new HashMap<>();
  private final CompletableFuture<Boolean> timeUp = new CompletableFuture<>();
  private int currentId;
  private @Nullable Live current;
  private int calls;
  private int leftOut;
  private long clauses;
  private int variables;
  private long solverNanos;
  private Statistics statistics = Statistics.NONE;

  private Replay(String file, String contestant, Path callsCsv) {
    this.file = file;
    this.contestant = contestant;
    this.callsCsv = callsCsv;
    library = Contestant.load(contestant);
  }

  /**
   * Takes the name, the contestant, the limit in milliseconds, the CSV files for the whole and for
   * the calls, and the file.
   */
  public static void main(String[] args) throws IOException {
    try {
      new Replay(args[0], args[1], Path.of(args[4]))
          .run(Path.of(args[5]), Long.parseLong(args[2]))
          .appendTo(Path.of(args[3]));
    } catch (OscdException | IllegalArgumentException | IllegalStateException e) {
      System.err.println(e.getMessage());
      System.exit(BAD_FILE);
    }
    System.exit(0);
  }

  private Sample run(Path path, long limitMillis) {
    long start = System.nanoTime();
    CompletableFuture.delayedExecutor(limitMillis, TimeUnit.MILLISECONDS)
        .execute(() -> timeUp.complete(true));
    String outcome = Sample.CONSISTENT;
    String note;
    try {
      Text.read(path, text -> ReplayInput.read(text, this));
      note =
          leftOut == 0
              ? ""
              : leftOut
                  + " of "
                  + calls
                  + " calls were left out, as they were cut short when recorded";
    } catch (Stop e) {
      outcome = e.outcome;
      note = "call " + calls + " " + e.getMessage();
    } catch (SolverException e) {
      outcome = Sample.CRASHED;
      note = "call " + calls + ": " + e.getMessage();
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    return new Sample(
        file,
        "",
        contestant,
        0,
        outcome,
        variables,
        clauses,
        calls,
        seconds,
        PeakMemory.megabytes(library),
        solverNanos / 1e9,
        statistics,
        seconds,
        note);
  }

  @Override
  public void use(int id, String signature) {
    currentId = id;
    current =
        solvers.computeIfAbsent(
            id, unused -> new Live(library.newSolver(), signature.equals(library.signature())));
  }

  private Live live() {
    if (current == null) {
      use(0, "");
    }
    return requireNonNull(current);
  }

  @Override
  public void close() {
    live().solver.close();
    solvers.remove(currentId);
    current = null;
  }

  @Override
  public void literal(int literal) {
    live().literals.add(literal);
    clauses += literal == 0 ? 1 : 0;
    variables = Math.max(variables, Math.abs(literal));
  }

  @Override
  public void seed(int seed) {
    if (live().solver.supports(Feature.SEED)) {
      live().solver.setSeed(seed);
    }
  }

  @Override
  public void option(String name, String value) {
    if (live().madeTheTrace
        && live().solver.supports(Feature.OPTIONS)
        && value.matches("-?\\d{1,9}")) {
      live().solver.setOption(name, Integer.parseInt(value));
    }
  }

  @Override
  public void phases(int[] literals) {
    if (live().solver.supports(Feature.PHASES)) {
      live().loaded().setPhases(literals);
    }
  }

  @Override
  public void solve(int[] assumptions, int budget, Optional<Status> answer) {
    Optional<Result> recorded = answer.map(status -> Result.valueOf(status.name()));
    calls++;
    Solver solver = live().loaded();
    boolean cutShort = recorded.equals(Optional.of(Result.UNKNOWN));
    if (cutShort && (budget < 0 || !solver.supports(Feature.CONFLICT_BUDGET))) {
      leftOut++;
      return;
    }
    if (cutShort) {
      solver.setConflictBudget(budget);
    }
    Arrays.stream(assumptions).forEach(solver::assume);
    Statistics before = solver.statistics();
    CompletableFuture<Void> alarm = timeUp.thenRun(solver::interrupt);
    long start = System.nanoTime();
    Result result = solver.solve();
    long nanos = System.nanoTime() - start;
    alarm.cancel(false);
    solverNanos += nanos;
    Statistics after = solver.statistics();
    Statistics work =
        new Statistics(
            gain(before.conflicts(), after.conflicts()),
            gain(before.decisions(), after.decisions()),
            gain(before.propagations(), after.propagations()));
    statistics = statistics.plus(work);
    String outcome = result.name().toLowerCase(Locale.ROOT);
    try {
      check(result, recorded, assumptions);
    } catch (Stop e) {
      outcome = e.outcome;
      throw e;
    } finally {
      try {
        new Sample(
                file,
                "",
                contestant,
                calls,
                outcome,
                variables,
                clauses,
                1,
                nanos / 1e9,
                0,
                nanos / 1e9,
                work,
                nanos / 1e9,
                "")
            .appendTo(callsCsv);
      } catch (IOException e) {
        System.err.println("cannot write " + callsCsv + ": " + e.getMessage());
        System.exit(BAD_FILE);
      }
    }
  }

  private void check(Result result, Optional<Result> recorded, int[] assumptions) {
    if (result == Result.SATISFIABLE) {
      Model model = live().solver.model();
      IntArrayList literals = live().literals;
      boolean holds = Arrays.stream(assumptions).allMatch(model::isTrue);
      boolean satisfied = false;
      for (int i = 0; i < literals.size() && holds; i++) {
        int literal = literals.get(i);
        holds = literal != 0 || satisfied;
        satisfied = literal != 0 && (satisfied || model.isTrue(literal));
      }
      if (!holds) {
        throw new Stop(Sample.WRONG, "gave a model that breaks a clause or an assumption");
      }
    }
    if (result == Result.UNKNOWN) {
      if (timeUp.isDone() || !recorded.equals(Optional.of(Result.UNKNOWN))) {
        throw new Stop(timeUp.isDone() ? Sample.TIME_OUT : "undecided", "got no answer");
      }
    } else if (recorded.isPresent()
        && recorded.get() != Result.UNKNOWN
        && recorded.get() != result) {
      throw new Stop(
          Sample.WRONG,
          result == Result.SATISFIABLE
              ? "has a checked model, so the trace is wrong and not this solver"
              : "is satisfiable in the trace, and was answered as unsatisfiable");
    }
  }

  private static OptionalLong gain(OptionalLong before, OptionalLong after) {
    return after.isEmpty() ? after : OptionalLong.of(after.getAsLong() - before.orElse(0));
  }
}
