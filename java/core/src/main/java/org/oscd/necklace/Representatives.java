package org.oscd.necklace;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.oscd.OscdException;
import org.oscd.cube.Cube;
import org.oscd.ipasir.Result;
import org.oscd.ipasir.Solver;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.machine.Context;
import org.oscd.necklace.Unrolling.Contested;
import org.oscd.necklace.Unrolling.Span;
import org.oscd.symmetry.Rotation;
import org.oscd.verify.Witness.Place;

/**
 * The formula by which {@link Unrolling} chooses representatives. A variable says that a chain
 * takes a certain set for one of its necklaces. Each chain is switched on by an assumption, so when
 * there is no model, the failed assumptions name the chains to blame.
 */
final class Representatives implements AutoCloseable {
  /**
   * The variables of a chain.
   *
   * @param active the assumption that switches it on
   * @param takes for each of its necklaces, the variable of each set that it could take
   */
  private record Choice(Place place, int active, List<Map<Integer, Integer>> takes) {}

  private final Rotation rotation;
  private final boolean edgesAreFixed;
  private final Context context;

  /** The embedded solver is always there, and makes the same choice on every machine. */
  private final Solver solver = SolverLibrary.load("sat4j").newSolver();

  private final List<Choice> choices = new ArrayList<>();

  /** For each pair of sets, a variable for each member that could hold it once unrolled. */
  private final Map<Long, Map<Integer, Integer>> holds = new HashMap<>();

  /** Assumptions that keep chains as they were given, and that are dropped if they must be. */
  private final List<Integer> wishes = new ArrayList<>();

  private int variables;

  Representatives(int n, boolean edgesAreFixed, Context context) {
    rotation = new Rotation(n);
    this.edgesAreFixed = edgesAreFixed;
    this.context = context;
  }

  /** Adds the clauses of one chain. */
  void add(Contested chain) {
    Choice choice = new Choice(chain.place(), ++variables, new ArrayList<>());
    choices.add(choice);
    formAChain(choice, chain.sets());
    for (Span span : chain.spans()) {
      keepOthersAway(choice, span);
    }
    if (edgesAreFixed) {
      keepEdges(choice, chain.sets(), choice.active);
      // With its edges fixed, a chain is determined by any of its full necklaces, such as the
      // second.
      wishes.add(requireNonNull(choice.takes.get(1).get(chain.sets()[1])));
    } else if (NecklaceRules.isSaturated(chain.sets())) {
      wishes.add(++variables);
      keepEdges(choice, chain.sets(), variables);
    }
  }

  /** Says that the chain takes one set of each necklace, and that each covers the one before. */
  private void formAChain(Choice choice, int[] given) {
    Map<Integer, Integer> level = new LinkedHashMap<>();
    // Rotating a chain of full necklaces changes nothing, so such a chain can keep its bottom.
    int bottoms = rotation.period(given[0]) == rotation.order() ? 1 : rotation.order();
    for (int steps = 0; steps < bottoms; steps++) {
      level.computeIfAbsent(rotation.apply(given[0], steps), unused -> ++variables);
    }
    implies(level.values(), choice.active);
    choice.takes.add(level);
    for (int k = 1; k < given.length; k++) {
      level = new LinkedHashMap<>();
      for (Map.Entry<Integer, Integer> below : choice.takes.get(k - 1).entrySet()) {
        List<Integer> covers = new ArrayList<>();
        for (int steps = 0; steps < rotation.period(given[k]); steps++) {
          int set = rotation.apply(given[k], steps);
          if (NecklaceRules.covers(set, below.getKey())) {
            covers.add(level.computeIfAbsent(set, unused -> ++variables));
          }
        }
        implies(covers, below.getValue());
      }
      choice.takes.add(level);
    }
    for (Map<Integer, Integer> sets : choice.takes) {
      List<Integer> earlier = new ArrayList<>();
      for (int variable : sets.values()) {
        earlier.forEach(other -> solver.addClause(-variable, -other));
        earlier.add(variable);
      }
    }
  }

  /** Says that under a condition, each edge of the chain is a rotation of the given edge. */
  private void keepEdges(Choice choice, int[] given, int condition) {
    for (int k = 1; k < given.length; k++) {
      for (Map.Entry<Integer, Integer> below : choice.takes.get(k - 1).entrySet()) {
        List<Integer> allowed = new ArrayList<>();
        for (int steps = 0; steps < rotation.order(); steps++) {
          if (rotation.apply(given[k - 1], steps) == below.getKey()) {
            allowed.add(requireNonNull(choice.takes.get(k).get(rotation.apply(given[k], steps))));
          }
        }
        implies(allowed, condition, below.getValue());
      }
    }
  }

  /** Says that the chain's member holds the pairs of sets that a span unrolls to. */
  private void keepOthersAway(Choice choice, Span span) {
    for (Map.Entry<Integer, Integer> x : choice.takes.get(span.low()).entrySet()) {
      for (Map.Entry<Integer, Integer> y : choice.takes.get(span.high()).entrySet()) {
        if (Cube.isSubset(x.getKey(), y.getKey())) {
          for (long pair : Unrolling.unrolledPairs(rotation, x.getKey(), y.getKey())) {
            solver.addClause(-x.getValue(), -y.getValue(), holds(choice.place.member(), pair));
          }
        }
      }
    }
  }

  /** Returns the variable that a member holds a pair of sets, which only one member may do. */
  private int holds(int member, long pair) {
    Map<Integer, Integer> members = holds.computeIfAbsent(pair, unused -> new TreeMap<>());
    if (!members.containsKey(member)) {
      int own = ++variables;
      members.values().forEach(other -> solver.addClause(-own, -other));
      members.put(member, own);
    }
    return requireNonNull(members.get(member));
  }

  /** Adds the clause that one of the options is true if all the conditions are. */
  private void implies(Collection<Integer> options, int... conditions) {
    IntArrayList clause = new IntArrayList();
    for (int condition : conditions) {
      clause.add(-condition);
    }
    options.forEach(clause::add);
    solver.addClause(clause.toArray());
  }

  /** Says whether there is a choice. If two wishes conflict, the later chain gives way. */
  boolean choose() {
    if (!solve(choices, List.of())) {
      return false;
    }
    while (!solve(choices, wishes)) {
      int last = wishes.size() - 1;
      while (!solver.failed(wishes.get(last))) {
        last--;
      }
      wishes.remove(last);
    }
    return true;
  }

  /** Returns the representatives of each chain, after {@link #choose} has succeeded. */
  Map<Place, int[]> chosen() {
    Map<Place, int[]> chains = new HashMap<>();
    for (Choice choice : choices) {
      chains.put(
          choice.place,
          choice.takes.stream()
              .flatMap(sets -> sets.entrySet().stream())
              .filter(set -> solver.val(set.getValue()) > 0)
              .mapToInt(Map.Entry::getKey)
              .toArray());
    }
    return chains;
  }

  /** Returns chains that clash and of which none can be left out, after {@link #choose} failed. */
  List<Place> blame() {
    List<Choice> blamed = choices.stream().filter(choice -> solver.failed(choice.active)).toList();
    for (Choice spare : blamed) {
      List<Choice> others =
          blamed.stream().filter(choice -> choice.active != spare.active).toList();
      if (!solve(others, List.of())) {
        blamed = others;
      }
    }
    return blamed.stream().map(Choice::place).toList();
  }

  private boolean solve(List<Choice> chains, List<Integer> wanted) {
    chains.forEach(choice -> solver.assume(choice.active));
    wanted.forEach(solver::assume);
    Context.Registration registration = context.onCancel(solver::interrupt);
    try (registration) {
      context.check();
      Result result = solver.solve();
      context.check();
      if (result == Result.UNKNOWN) {
        throw new OscdException("choosing representatives was interrupted");
      }
      return result == Result.SATISFIABLE;
    }
  }

  @Override
  public void close() {
    solver.close();
  }
}
