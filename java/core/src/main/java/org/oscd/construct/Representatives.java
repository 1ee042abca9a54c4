package org.oscd.construct;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.construct.Necklaces.NotUnrollableException;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.ipasir.Result;
import org.oscd.ipasir.Solver;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.symmetry.Rotation;
import org.oscd.verify.Witness.Place;

/**
 * Chooses representatives for unimodal chains of necklaces so that no two unrolled chains share a
 * pair of sets, or names chains for which no choice does.
 *
 * <p>Only chains that share two necklaces can clash. For those, a variable says that a set is the
 * representative of its necklace, and a SAT solver decides. Each chain is switched on by an
 * assumption, so the failed assumptions are the chains to blame.
 */
final class Representatives {
  /** The variables of a chain: whether it takes part, and for each necklace which set stands. */
  private record Choice(Place place, int active, List<Map<Integer, Integer>> sets) {}

  private final Family family;
  private final Rotation rotation;
  private final boolean allPairs;
  private final Solver solver;

  /** How many chains hold each pair of necklaces. */
  private final LongIntHashMap holders = new LongIntHashMap();

  /** For each pair of sets, or orbit of such, a variable for each member that may hold it. */
  private final Map<Long, Map<Integer, Integer>> claims = new HashMap<>();

  private final List<Choice> choices = new ArrayList<>();

  /** For each chain that was given as a chain of Q_n, a variable that keeps its edges. */
  private final List<Integer> wishes = new ArrayList<>();

  private int variables;

  private Representatives(Family family, boolean allPairs, Solver solver) {
    this.family = family;
    this.allPairs = allPairs;
    this.solver = solver;
    rotation = new Rotation(family.n());
  }

  /**
   * Returns the same chains of necklaces, each as a chain of Q_n.
   *
   * @param allPairs whether chains must share no pair but (empty, full), and not just no edge
   */
  static Family choose(Family family, boolean allPairs) {
    // The embedded solver makes the same choice on every machine.
    try (Solver solver = SolverLibrary.load("sat4j").newSolver()) {
      return new Representatives(family, allPairs, solver).choose();
    }
  }

  private Family choose() {
    places()
        .map(this::chain)
        .forEach(chain -> spans(chain).forEach(span -> holders.addTo(necklaces(chain, span), 1)));
    places().filter(place -> !contested(chain(place)).isEmpty()).forEach(this::encode);
    if (!solve(choices, List.of())) {
      throw clash();
    }
    while (!solve(choices, wishes)) {
      wishes.removeIf(solver::failed);
    }
    Map<Place, Choice> chosen =
        choices.stream().collect(Collectors.toMap(Choice::place, choice -> choice));
    List<Decomposition.Builder> members =
        Stream.generate(Decomposition.Builder::new).limit(family.size()).toList();
    places()
        .forEach(
            place -> members.get(place.member()).addChain(climb(chain(place), chosen.get(place))));
    return new Family(family.n(), members.stream().map(Decomposition.Builder::build).toList());
  }

  /** Goes up a chain by the first rotations that fit and, if it was contested, that were chosen. */
  private int[] climb(int[] given, @Nullable Choice choice) {
    int[] chain = given.clone();
    for (int k = 0; k < chain.length; k++) {
      int at = k;
      chain[k] =
          rotations(given[k])
              .filter(set -> at == 0 || NecklaceRules.covers(set, chain[at - 1]))
              .filter(set -> choice == null || isTrue(choice.sets.get(at).get(set)))
              .findFirst()
              .orElseThrow();
    }
    return chain;
  }

  private boolean isTrue(@Nullable Integer variable) {
    return variable != null && solver.val(variable) > 0;
  }

  private void encode(Place place) {
    int[] given = chain(place);
    Choice choice = new Choice(place, ++variables, new ArrayList<>());
    choices.add(choice);
    // Rotating a chain of full necklaces changes nothing, so its bottom can stay.
    boolean full = rotation.period(given[0]) == family.n();
    choice.sets.add(new LinkedHashMap<>());
    oneOf(choice.active, full ? IntStream.of(given[0]) : rotations(given[0]), choice.sets.get(0));
    for (int k = 1; k < given.length; k++) {
      int necklace = given[k];
      Map<Integer, Integer> level = new LinkedHashMap<>();
      choice
          .sets
          .get(k - 1)
          .forEach(
              (below, variable) ->
                  oneOf(
                      variable,
                      rotations(necklace).filter(set -> NecklaceRules.covers(set, below)),
                      level));
      choice.sets.add(level);
    }
    choice.sets.forEach(level -> atMostOne(List.copyOf(level.values())));
    for (Span span : contested(given)) {
      choice
          .sets
          .get(span.low)
          .forEach(
              (x, first) ->
                  choice
                      .sets
                      .get(span.high)
                      .forEach(
                          (y, second) -> {
                            if (Cube.isSubset(x, y)) {
                              unrolled(x, y)
                                  .forEach(
                                      pair ->
                                          solver.addClause(
                                              -first, -second, claim(pair, place.member())));
                            }
                          }));
    }
    if (IntStream.range(1, given.length)
        .allMatch(k -> NecklaceRules.covers(given[k], given[k - 1]))) {
      wish(choice, given, full ? 1 : family.n());
    }
  }

  /** Asks for the given representatives, in one of their first few rotations. */
  private void wish(Choice choice, int[] given, int turns) {
    int wish = ++variables;
    wishes.add(wish);
    IntArrayList clause = IntArrayList.from(-wish);
    for (int steps = 0; steps < turns; steps++) {
      int turned = ++variables;
      clause.add(turned);
      for (int k = 0; k < given.length; k++) {
        solver.addClause(
            -turned, requireNonNull(choice.sets.get(k).get(rotation.apply(given[k], steps))));
      }
    }
    solver.addClause(clause.toArray());
  }

  private void oneOf(int condition, IntStream sets, Map<Integer, Integer> level) {
    solver.addClause(
        IntStream.concat(
                IntStream.of(-condition),
                sets.map(set -> level.computeIfAbsent(set, unused -> ++variables)))
            .toArray());
  }

  private void atMostOne(List<Integer> literals) {
    for (int i = 0; i < literals.size(); i++) {
      for (int j = 0; j < i; j++) {
        solver.addClause(-literals.get(i), -literals.get(j));
      }
    }
  }

  /**
   * Returns what a chain through x and y holds once unrolled. Between full necklaces that is a
   * whole orbit, named by one pair. A deficient end is only on the first few rotations.
   */
  private LongStream unrolled(int x, int y) {
    int copies = Math.min(rotation.period(x), rotation.period(y));
    IntStream turns =
        copies == family.n() ? IntStream.of(rotation.stepsToLeast(x)) : IntStream.range(0, copies);
    return turns.mapToLong(steps -> pair(rotation.apply(x, steps), rotation.apply(y, steps)));
  }

  private int claim(long pair, int member) {
    Map<Integer, Integer> rivals = claims.computeIfAbsent(pair, unused -> new TreeMap<>());
    if (!rivals.containsKey(member)) {
      int own = ++variables;
      rivals.values().forEach(rival -> solver.addClause(-own, -rival));
      rivals.put(member, own);
    }
    return requireNonNull(rivals.get(member));
  }

  private boolean solve(List<Choice> chains, List<Integer> wanted) {
    chains.forEach(choice -> solver.assume(choice.active));
    wanted.forEach(solver::assume);
    Result result = solver.solve();
    if (result != Result.SATISFIABLE && result != Result.UNSATISFIABLE) {
      throw new OscdException("choosing representatives was interrupted");
    }
    return result == Result.SATISFIABLE;
  }

  /** Shrinks the failed assumptions until each is needed. */
  private NotUnrollableException clash() {
    List<Choice> blamed = choices.stream().filter(choice -> solver.failed(choice.active)).toList();
    for (Choice spare : blamed) {
      List<Choice> others =
          blamed.stream().filter(choice -> choice.active != spare.active).toList();
      if (!solve(others, List.of())) {
        blamed = others;
      }
    }
    List<Place> places = blamed.stream().map(Choice::place).toList();
    return new NotUnrollableException(
        NecklaceRules.list(places)
            + " cannot be unrolled together: under every choice of representatives, two of the"
            + " chains share "
            + (allPairs ? "two sets" : "an edge"),
        places);
  }

  /** Two positions in a chain whose sets no chain of another member may hold both. */
  private record Span(int low, int high) {}

  private List<Span> spans(int[] chain) {
    List<Span> spans = new ArrayList<>();
    for (int gap = 1; gap == 1 || (allPairs && gap < Math.min(family.n(), chain.length)); gap++) {
      for (int high = gap; high < chain.length; high++) {
        spans.add(new Span(high - gap, high));
      }
    }
    return spans;
  }

  private List<Span> contested(int[] chain) {
    return spans(chain).stream().filter(span -> holders.get(necklaces(chain, span)) > 1).toList();
  }

  private long necklaces(int[] chain, Span span) {
    return pair(rotation.least(chain[span.low]), rotation.least(chain[span.high]));
  }

  private static long pair(int x, int y) {
    return (long) x << 32 | y;
  }

  private IntStream rotations(int set) {
    return IntStream.range(0, rotation.period(set)).map(steps -> rotation.apply(set, steps));
  }

  private Stream<Place> places() {
    return IntStream.range(0, family.size())
        .boxed()
        .flatMap(
            i -> IntStream.range(0, family.member(i).chainCount()).mapToObj(c -> new Place(i, c)));
  }

  private int[] chain(Place place) {
    return family.member(place.member()).chain(place.chain());
  }
}
