package org.oscd.engine.exact;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.oscd.cnf.Cnf;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.machine.Context;
import org.oscd.symmetry.Permutation;

/**
 * The formula for edge-disjoint, almost-orthogonal or good families of SCDs.
 *
 * <p>The variable same(i, x, y) says that a set x and a superset y lie in one chain of member i.
 * Where y has one element more than x, this means that the member uses that edge. Those variables
 * are the real choices, and the others follow from them.
 *
 * <p>Files are decoded by building their formula again, so the order of the variables and of the
 * clauses must never change.
 */
final class ScdEncoding implements CubeEncoding {
  /** The largest n. The formula has about 3^n variables for each member. */
  static final int MAX_DIMENSION = 11;

  /**
   * So many edges near the middle decide which of a family's symmetric copies is kept. More would
   * rule out more copies, for a longer formula. In Q_6, these are all edges at six middle sets.
   */
  private static final int LEX_EDGES = 36;

  private final Cnf cnf;
  private final Problem problem;
  private final int n;
  private final int full;

  /** For each member, the variables of {@link #same} that have been asked for so far. */
  private final LongIntHashMap[] same;

  /** Creates the formula whose models are all families, in every order and with every naming. */
  ScdEncoding(Problem problem, Context context) {
    this.problem = problem;
    cnf = new Cnf(context);
    n = problem.n();
    full = Cube.full(n);
    same = new LongIntHashMap[problem.s()];
    Arrays.setAll(same, i -> new LongIntHashMap());
    for (int x = 0; x <= full; x++) {
      for (int i = 0; i < problem.s(); i++) {
        pathsThrough(i, x);
      }
      for (int y = x; y < full; ) {
        y = (y + 1) | x; // The next superset of x.
        pair(x, y);
      }
    }
    if (problem.good()) {
      shortChainsOwnASet();
    }
  }

  /**
   * Makes the family begin with the given members, if any, and breaks the symmetry that is left. Of
   * the families that differ only by a symmetry, at least one remains a model.
   */
  ScdEncoding restrict(List<Decomposition> given) {
    if (!given.isEmpty()) {
      // These members fix the names of the elements, so only the others' order is left to choose.
      fix(given);
      sortMembers(given.size());
    } else if (n % 2 == 0 && problem.s() == Cube.bound(n)) {
      breakSymmetryInTheMiddle();
    } else {
      breakSymmetryAtTheBottom();
    }
    return this;
  }

  /** Says that the edges form paths, which lead from every set to the middle. */
  private void pathsThrough(int i, int x) {
    int level = Integer.bitCount(x);
    cnf.atMostOne(edgesUp(i, x));
    cnf.atMostOne(edgesDown(i, x));
    if (2 * level == n) {
      growsAtBothEndsOrNeither(i, x, x);
    } else {
      cnf.add(2 * level < n ? edgesUp(i, x) : edgesDown(i, x));
    }
  }

  /** Adds the clauses on a set x and a proper superset y, for all members. */
  private void pair(int x, int y) {
    int levels = Integer.bitCount(x) + Integer.bitCount(y);
    boolean cover = Integer.bitCount(x ^ y) == 1;
    boolean exclusive =
        cover || (problem.kind() == Kind.ALMOST_ORTHOGONAL && (x != 0 || y != full));
    // A pair that members may share is needed only to follow a chain from x to the opposite level.
    if (!exclusive && levels > n) {
      return;
    }
    for (int i = 0; i < problem.s(); i++) {
      if (!cover) {
        followEdges(i, x, y);
      }
      if (levels == n) {
        growsAtBothEndsOrNeither(i, x, y);
      }
    }
    int[] holders = IntStream.range(0, problem.s()).map(i -> same(i, x, y)).toArray();
    if (exclusive) {
      cnf.atMostOne(holders);
    }
    // A set next to the middle has b_n edges towards it, so with b_n members all of them are used.
    if (cover && problem.s() == Cube.bound(n) && Math.abs(levels - n) <= 1) {
      cnf.add(holders);
    }
  }

  /** Defines same(x, y): the chain comes to y by an edge from some z, and has x and z too. */
  private void followEdges(int i, int x, int y) {
    int[] inside = elements(x ^ y).map(bit -> y ^ bit).toArray();
    cnf.implies(same(i, x, y), Arrays.stream(inside).map(z -> same(i, z, y)).toArray());
    for (int z : inside) {
      cnf.add(-same(i, z, y), -same(i, x, z), same(i, x, y));
      cnf.add(-same(i, z, y), same(i, x, z), -same(i, x, y));
    }
  }

  /**
   * Makes chains symmetric: one through x and y, on opposite levels, ends at both or at neither.
   */
  private void growsAtBothEndsOrNeither(int i, int x, int y) {
    int down = cnf.or(edgesDown(i, x));
    int up = cnf.or(edgesUp(i, y));
    cnf.add(-same(i, x, y), -down, up);
    cnf.add(-same(i, x, y), down, -up);
  }

  /**
   * Makes the family good: each chain that stays on the middle levels owns one of its sets, and no
   * set has two owners. The variable firstOwner[set] + i says that member i owns the set.
   */
  private void shortChainsOwnASet() {
    int[] firstOwner = new int[full + 1];
    for (int level = n / 2; level <= (n + 1) / 2; level++) {
      for (int set : Cube.level(n, level)) {
        firstOwner[set] = cnf.newVariables(problem.s());
        cnf.atMostOne(IntStream.range(0, problem.s()).map(i -> firstOwner[set] + i).toArray());
      }
    }
    for (int i = 0; i < problem.s(); i++) {
      for (int x : Cube.level(n, n / 2)) {
        int grows = cnf.or(edgesDown(i, x));
        for (int y :
            n % 2 == 0 ? new int[] {x} : elements(x ^ full).map(bit -> x | bit).toArray()) {
          cnf.add(-same(i, x, y), grows, firstOwner[x] + i, firstOwner[y] + i);
        }
      }
    }
  }

  /**
   * The elements can be renamed so that the first member's longest chain adds them in the order 1,
   * 2, ..., n. The other members can then be sorted.
   */
  private void breakSymmetryAtTheBottom() {
    for (int k = 0; k < n; k++) {
      cnf.add(same(0, Cube.full(k), Cube.full(k + 1)));
    }
    sortMembers(0);
  }

  /** Sorts the members from a given one on, by the element with which they leave the empty set. */
  private void sortMembers(int first) {
    for (int i = first + 1; i < problem.s(); i++) {
      for (int a = 0; a < n; a++) {
        cnf.implies(same(i, 0, 1 << a), Arrays.copyOf(edgesUp(i - 1, 0), a));
      }
    }
  }

  /**
   * Breaks the symmetry for even n and b_n members, where the middle level is the hard part. All
   * edges at the set {1, ..., n/2} are used, so all members but one pass through it. We can rename
   * and reorder so that member i enters it by adding i, and leaves it by adding n/2 + i.
   *
   * <p>Some symmetries keep that form. Of the families that they take to each other, we keep the
   * one that is lexicographically least on the edges nearest to that set.
   */
  private void breakSymmetryInTheMiddle() {
    int middle = Cube.full(n / 2);
    for (int i = 0; i < n / 2; i++) {
      cnf.add(same(i, middle ^ 1 << i, middle));
      cnf.add(same(i, middle, middle | 1 << (n / 2 + i)));
    }
    List<int[]> edges = new ArrayList<>();
    for (int w :
        Arrays.stream(Cube.level(n, n / 2))
            .boxed()
            .sorted(Comparator.comparingInt(set -> Integer.bitCount(set ^ middle)))
            .toList()) {
      elements(full).forEach(bit -> edges.add(new int[] {w & ~bit, w | bit}));
    }
    for (Permutation ofHalf : Permutation.allOfCube(n / 2)) {
      Permutation symmetry = keepingTheMiddle(ofHalf);
      IntArrayList own = new IntArrayList();
      IntArrayList images = new IntArrayList();
      for (int[] edge : edges.subList(0, Math.min(edges.size(), LEX_EDGES))) {
        int a = symmetry.apply(edge[0]);
        int b = symmetry.apply(edge[1]);
        for (int i = 0; i < problem.s(); i++) {
          own.add(same(i, edge[0], edge[1]));
          images.add(same(symmetry.member(i), a & b, a | b));
        }
      }
      cnf.notAfter(own.toArray(), images.toArray());
    }
  }

  /**
   * Returns the symmetry that permutes the first n/2 elements, the last n/2 elements and the first
   * n/2 members all alike. If it complements, it also exchanges the two halves of the elements.
   */
  private Permutation keepingTheMiddle(Permutation ofHalf) {
    int m = n / 2;
    int shift = ofHalf.isComplemented() ? m : 0;
    return new Permutation(
        IntStream.range(0, n).map(e -> (ofHalf.element(e % m) + e / m * m + shift) % n).toArray(),
        ofHalf.isComplemented(),
        IntStream.range(0, problem.s()).map(i -> i < m ? ofHalf.element(i) : i).toArray());
  }

  /** Returns the literal that x and a superset y are in one chain of a member. */
  int same(int i, int x, int y) {
    long key = (long) x << n | y;
    if (x != y && !same[i].containsKey(key)) {
      same[i].put(key, cnf.newVariable());
    }
    return x == y ? Cnf.TRUE : same[i].get(key);
  }

  @Override
  public int[] literals(int i, Decomposition member) {
    // All SCDs have equally many edges, so one that has these has no others.
    IntArrayList edges = new IntArrayList();
    for (int c = 0; c < member.chainCount(); c++) {
      int[] chain = member.chain(c);
      for (int k = 1; k < chain.length; k++) {
        edges.add(same(i, chain[k - 1], chain[k]));
      }
    }
    return edges.toArray();
  }

  /** Returns the literals of the edges that a class has on the middle levels. */
  int[] literals(List<MiddleClasses.Passage> passages) {
    return passages.stream()
        .flatMapToInt(
            way ->
                IntStream.of(
                    same(way.member(), way.x(), way.w()), same(way.member(), way.w(), way.y())))
        .toArray();
  }

  private int[] edgesUp(int i, int x) {
    return elements(x ^ full).map(bit -> same(i, x, x | bit)).toArray();
  }

  private int[] edgesDown(int i, int y) {
    return elements(y).map(bit -> same(i, y ^ bit, y)).toArray();
  }

  /** Returns the elements of a set, each as a set of its own. */
  private static IntStream elements(int set) {
    return IntStream.iterate(set, rest -> rest != 0, rest -> rest & (rest - 1))
        .map(Integer::lowestOneBit);
  }

  @Override
  public Cnf cnf() {
    return cnf;
  }

  @Override
  public List<String> description() {
    return List.of(
        "The whole cube: a variable for each SCD and each pair of sets that may be in one chain.",
        "A few edges are fixed by renaming elements and SCDs, which loses no family.",
        "Every model is a family, and unsatisfiability proves that there is none.");
  }

  @Override
  public Solution read(IntPredicate model) {
    return new Solution(
        new Family(n, IntStream.range(0, problem.s()).mapToObj(i -> member(i, model)).toList()));
  }

  private Decomposition member(int i, IntPredicate model) {
    Decomposition.Builder chains = new Decomposition.Builder();
    IntUnaryOperator next =
        x ->
            elements(x ^ full)
                .map(bit -> x | bit)
                .filter(y -> model.test(same(i, x, y)))
                .findFirst()
                .orElse(-1);
    for (int bottom = 0; bottom <= full; bottom++) {
      if (Arrays.stream(edgesDown(i, bottom)).noneMatch(model)) {
        chains.addChain(IntStream.iterate(bottom, set -> set >= 0, next).toArray());
      }
    }
    return chains.build();
  }
}
