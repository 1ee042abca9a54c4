package org.oscd.benchmarks;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntArrayList;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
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
import org.oscd.ipasir.WrongModelException;
import org.oscd.ipasir.dimacs.Status;
import org.oscd.ipasir.dimacs.TraceReader;

/**
 * Gives one file's calls to one solver, and checks the answers. It runs as a process of its own, so
 * that a solver which crashes or will not stop cannot end the whole run.
 */
final class Replay implements TraceReader.Calls {
  /** The exit code for a failure that is not the solver's, such as a full disk. */
  static final int CANNOT_RUN = 65;

  /** What to do with a call that had no answer when it was recorded. */
  enum CutShort {
    /** Give it the recorded conflict budget. If it had none and ran out of time, skip it. */
    BUDGET,
    SKIP,
    /** Solve it to the end. */
    SOLVE
  }

  /**
   * What the runner asks of this process.
   *
   * @param tuned whether the solver gets the seeds, options and phases that a trace has recorded
   * @param csv gets a sample for each call as soon as it is made, and at last one for the whole
   */
  record Order(
      Job job,
      String solver,
      Path file,
      Duration limit,
      CutShort cutShort,
      boolean tuned,
      Path csv) {
    List<String> words() {
      return Stream.of(job.row(), job.solver(), solver, file, limit, cutShort, tuned, csv)
          .map(String::valueOf)
          .toList();
    }

    static Order of(String[] words) {
      return new Order(
          new Job(words[0], "", words[1], 0),
          words[2],
          Path.of(words[3]),
          Duration.parse(words[4]),
          CutShort.valueOf(words[5]),
          Boolean.parseBoolean(words[6]),
          Path.of(words[7]));
    }
  }

  /** Ends the replay early. */
  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;
    final Ending ending;

    Stop(Ending ending, String note) {
      super(note);
      this.ending = ending;
    }
  }

  /** An open solver, with all its clauses for checking models. */
  private static final class Live {
    final Solver solver;
    final IntArrayList literals = new IntArrayList();
    int loaded;

    Live(Solver solver) {
      this.solver = solver;
    }

    /** Returns the solver, after giving it the clauses that it does not have yet. */
    Solver loaded() {
      solver.addClauses(literals.buffer, loaded, literals.size() - loaded);
      loaded = literals.size();
      return solver;
    }

    boolean modelSatisfies(int[] assumptions) {
      Model model = solver.model();
      boolean clauseHolds = false;
      for (int i = 0; i < literals.size(); i++) {
        int literal = literals.get(i);
        if (literal == 0 && !clauseHolds) {
          return false;
        }
        clauseHolds = literal != 0 && (clauseHolds || model.isTrue(literal));
      }
      return Arrays.stream(assumptions).allMatch(model::isTrue);
    }
  }

  private final Order order;
  private final SolverLibrary library;
  private final Set<String> settings = new LinkedHashSet<>();
  private final Map<Integer, Live> solvers = new HashMap<>();
  private final CompletableFuture<Boolean> timeUp = new CompletableFuture<>();
  private int currentId;
  private @Nullable Live current;
  private int calls;
  private int leftOut;
  private long clauses;
  private int variables;
  private double solverSeconds;
  private Statistics statistics = Statistics.NONE;

  private Replay(Order order) {
    this.order = order;
    library = Contestant.load(order.solver());
    settings.addAll(library.presets());
  }

  /** Takes the {@linkplain Order#words words} of an order. */
  public static void main(String[] args) {
    try {
      Order order = Order.of(args);
      SampleCsv.append(order.csv(), new Replay(order).run());
    } catch (OscdException e) {
      System.err.println(e.getMessage());
      System.exit(CANNOT_RUN);
    }
    System.exit(0);
  }

  private Sample run() {
    Stopwatch whole = new Stopwatch(Optional.of(library));
    timeUp.completeOnTimeout(true, order.limit().toMillis(), TimeUnit.MILLISECONDS);
    Ending ending;
    String note;
    try {
      Text.read(order.file(), text -> ReplayInput.read(text, this));
      ending = leftOut == calls ? Ending.NO_CALL : Ending.CONSISTENT;
      note =
          leftOut == 0
              ? ""
              : leftOut + " of " + calls + " calls were cut short when recorded, and are skipped";
    } catch (Stop e) {
      ending = e.ending;
      note =
          e.ending == Ending.TIME_OUT && calls == 1 ? "" : "call " + calls + " " + e.getMessage();
    } catch (SolverException e) {
      ending = e instanceof WrongModelException ? Ending.WRONG : Ending.CRASHED;
      note = "call " + calls + ": " + e.getMessage();
    }
    double seconds = whole.seconds();
    return new Sample(
        order.job(),
        ending,
        work(calls - leftOut, statistics),
        new Sample.Cost(seconds, solverSeconds, whole.cpuSeconds(), seconds, whole.peakMegabytes()),
        note);
  }

  private Sample.Work work(int callsMade, Statistics done) {
    return new Sample.Work(variables, clauses, callsMade, done, String.join(", ", settings));
  }

  @Override
  public void use(int id, String signature) {
    currentId = id;
    current = solvers.computeIfAbsent(id, unused -> new Live(library.newSolver()));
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

  private boolean takes(Feature feature) {
    return order.tuned() && live().solver.supports(feature);
  }

  @Override
  public void seed(int seed) {
    if (takes(Feature.SEED)) {
      live().solver.setSeed(seed);
      settings.add("seed");
    }
  }

  /** Offers a recorded option to the solver, whichever that is. The user's own options win. */
  @Override
  public void option(String name, String value) {
    if (takes(Feature.OPTIONS)
        && library.options().stream().noneMatch(own -> own.startsWith(name + "="))) {
      try {
        live().solver.setOption(name, Integer.parseInt(value));
        settings.removeIf(preset -> preset.startsWith(name + "="));
        settings.add(name + "=" + value);
      } catch (IllegalArgumentException e) {
        // The solver has no such option, or the value is not a whole number.
      }
    }
  }

  @Override
  public void phases(int[] literals) {
    if (takes(Feature.PHASES)) {
      live().loaded().setPhases(literals);
      settings.add("phases");
    }
  }

  @Override
  public void solve(int[] assumptions, int budget, Optional<Status> answer) {
    calls++;
    Status recorded = answer.orElse(null);
    boolean cutShort = recorded == Status.UNKNOWN && order.cutShort() != CutShort.SOLVE;
    if (cutShort) {
      if (order.cutShort() == CutShort.SKIP || budget < 0) {
        leftOut++;
        return;
      }
      live().solver.setConflictBudget(budget);
    }
    Solver solver = live().loaded();
    Arrays.stream(assumptions).forEach(solver::assume);
    Statistics before = solver.statistics();
    CompletableFuture<Void> alarm = timeUp.thenRun(solver::interrupt);
    Stopwatch call = new Stopwatch(Optional.of(library));
    Result result = solver.solve();
    double seconds = call.seconds();
    Sample.Cost cost = new Sample.Cost(seconds, seconds, call.cpuSeconds(), seconds, 0);
    alarm.cancel(false);
    solverSeconds += seconds;
    Statistics after = solver.statistics();
    Statistics done =
        new Statistics(
            gain(before.conflicts(), after.conflicts()),
            gain(before.decisions(), after.decisions()),
            gain(before.propagations(), after.propagations()));
    statistics = statistics.plus(done);
    Stop stop = objection(result, recorded, assumptions, cutShort);
    Ending ending = stop == null ? ending(result) : stop.ending;
    SampleCsv.append(
        order.csv(), new Sample(order.job().withSeed(calls), ending, work(1, done), cost, ""));
    if (stop != null) {
      throw stop;
    }
  }

  private static Ending ending(Result result) {
    return switch (result) {
      case SATISFIABLE -> Ending.SATISFIABLE;
      case UNSATISFIABLE -> Ending.UNSATISFIABLE;
      case UNKNOWN -> Ending.OUT_OF_BUDGET;
    };
  }

  /** Returns why the replay cannot go on after this answer, or null if it can. */
  private @Nullable Stop objection(
      Result result, @Nullable Status recorded, int[] assumptions, boolean hasBudget) {
    // An answer after the limit is a time-out too, or a solver would gain by not stopping.
    boolean late = timeUp.isDone();
    if (result == Result.SATISFIABLE && !live().modelSatisfies(assumptions)) {
      return new Stop(Ending.WRONG, "gave a model that breaks a clause or an assumption");
    } else if (result == Result.SATISFIABLE && recorded == Status.UNSATISFIABLE) {
      return new Stop(
          Ending.WRONG, "has a checked model, so the trace is wrong and not this solver");
    } else if (result == Result.UNSATISFIABLE && recorded == Status.SATISFIABLE) {
      return new Stop(
          Ending.WRONG, "is satisfiable in the trace, and was answered as unsatisfiable");
    } else if (late) {
      return new Stop(Ending.TIME_OUT, "got no answer in time");
    }
    return result == Result.UNKNOWN && !hasBudget
        ? new Stop(Ending.UNDECIDED, "got no answer")
        : null;
  }

  private static OptionalLong gain(OptionalLong before, OptionalLong after) {
    return after.isEmpty() ? after : OptionalLong.of(after.getAsLong() - before.orElse(0));
  }
}
