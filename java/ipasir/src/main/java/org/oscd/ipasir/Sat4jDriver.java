package org.oscd.ipasir;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.minisat.core.IPhaseSelectionStrategy;
import org.sat4j.minisat.core.SolverStats;
import org.sat4j.minisat.orders.RSATPhaseSelectionStrategy;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/** Sat4j, which needs no native code. */
final class Sat4jDriver implements Driver {
  /** The back end that makes these drivers. */
  static final class Embedded implements Backend {
    @Override
    public String signature() {
      return "sat4j-2.3.6";
    }

    @Override
    public boolean supports(Feature feature) {
      return feature == Feature.LEARN
          || feature == Feature.PHASES
          || feature == Feature.CONFLICT_BUDGET;
    }

    @Override
    public Driver newDriver() {
      return new Sat4jDriver();
    }
  }

  private final ICDCL<?> solver = (ICDCL<?>) SolverFactory.newDefault();
  private final BitSet preferTrue = new BitSet();
  private final Set<Integer> failed = new HashSet<>();
  private boolean contradictory;
  private long conflictsLeft;
  private volatile boolean interrupted;
  private @Nullable BooleanSupplier terminate;
  private @Nullable Consumer<int[]> learn;
  private int maxLength;

  Sat4jDriver() {
    solver.setSearchListener(new Listener());
    solver.getOrder().setPhaseSelectionStrategy(new Phases());
  }

  @Override
  public void add(int[] literals, int offset, int length) {
    VecInt clause = new VecInt();
    for (int i = offset; i < offset + length && !contradictory; i++) {
      if (literals[i] != 0) {
        clause.push(literals[i]);
        continue;
      }
      try {
        solver.addClause(clause);
      } catch (ContradictionException e) {
        contradictory = true;
      }
      clause.clear();
    }
  }

  @Override
  public Result solve(int[] assumptions, int conflictBudget) {
    failed.clear();
    if (contradictory) {
      return Result.UNSATISFIABLE;
    }
    conflictsLeft = conflictBudget < 0 ? Long.MAX_VALUE : conflictBudget;
    try {
      if (solver.isSatisfiable(new VecInt(assumptions.clone()))) {
        return Result.SATISFIABLE;
      }
      contradictory = assumptions.length == 0;
      IVecInt explanation = solver.unsatExplanation();
      int[] core =
          Arrays.stream(assumptions)
              .filter(literal -> explanation != null && explanation.contains(literal))
              .toArray();
      // Sat4j's explanation can miss an assumption. So we solve again under those that it names,
      // and if that is satisfiable, all assumptions count as failed.
      boolean suffices =
          core.length == assumptions.length || !solver.isSatisfiable(new VecInt(core.clone()));
      Arrays.stream(suffices ? core : assumptions).forEach(failed::add);
      return Result.UNSATISFIABLE;
    } catch (TimeoutException e) {
      return Result.UNKNOWN;
    }
  }

  @Override
  public byte[] model(int variables) {
    byte[] signs = new byte[variables + 1];
    for (int literal : solver.model()) {
      signs[Math.abs(literal)] = (byte) Integer.signum(literal);
    }
    return signs;
  }

  @Override
  public boolean failed(int assumption) {
    return failed.contains(assumption);
  }

  @Override
  public void setInterrupted(boolean interrupted) {
    this.interrupted = interrupted;
  }

  @Override
  public void setTerminate(@Nullable BooleanSupplier callback) {
    terminate = callback;
  }

  @Override
  public void setLearn(int maxLength, @Nullable Consumer<int[]> callback) {
    this.maxLength = maxLength;
    learn = callback;
  }

  @Override
  public void setPhases(int[] literals) {
    for (int literal : literals) {
      preferTrue.set(Math.abs(literal), literal > 0);
    }
  }

  @Override
  public Statistics statistics() {
    SolverStats counts = ((org.sat4j.minisat.core.Solver<?>) solver).getStats();
    return Statistics.of(counts.getConflicts(), counts.getDecisions(), counts.getPropagations());
  }

  @Override
  public void release() {
    solver.reset();
  }

  /** Phase saving that starts from the preferred phases. */
  private final class Phases implements IPhaseSelectionStrategy {
    private static final long serialVersionUID = 1;
    private final RSATPhaseSelectionStrategy saved = new RSATPhaseSelectionStrategy();

    @Override
    public void init(int length) {
      saved.init(length);
      preferTrue.stream()
          .filter(variable -> variable < length)
          .forEach(variable -> saved.init(variable, LiteralsUtils.posLit(variable)));
    }

    @Override
    public void init(int variable, int literal) {
      saved.init(variable, literal);
    }

    @Override
    public void assignLiteral(int literal) {
      saved.assignLiteral(literal);
    }

    @Override
    public int select(int variable) {
      return saved.select(variable);
    }

    @Override
    public void updateVar(int literal) {}

    @Override
    public void updateVarAtDecisionLevel(int literal) {}
  }

  /** Sat4j's hook into its search, through which we stop it and hear of learned clauses. */
  private final class Listener extends SearchListenerAdapter<ISolverService> {
    private static final long serialVersionUID = 1;

    @Override
    public void conflictFound(IConstr conflict, int decisionLevel, int trailLevel) {
      if (--conflictsLeft < 0 || interrupted || (terminate != null && terminate.getAsBoolean())) {
        solver.expireTimeout();
      }
    }

    @Override
    public void learn(IConstr clause) {
      if (learn != null && clause.size() <= maxLength) {
        int[] literals = new int[clause.size()];
        Arrays.setAll(literals, i -> LiteralsUtils.toDimacs(clause.get(i)));
        learn.accept(literals);
      }
    }

    @Override
    public void learnUnit(int literal) {
      if (learn != null && maxLength >= 1) {
        learn.accept(new int[] {literal});
      }
    }
  }
}
