package org.oscd.engine.layer;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.LongHashSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.machine.Workers;
import org.oscd.symmetry.Group;

/**
 * One step outwards: a graph for each grown member, whose left nodes must all be matched with no
 * claim made twice. A <em>choice</em> gives, for each member and left node, the slot that is taken.
 *
 * <p>In a <em>plain</em> layer a left node and slot are the same edge in every member, and that
 * claim needs no name. All other claims have {@linkplain ClaimKeys keys}.
 */
public final class Layer {
  /** Room for the keys of any one arc. */
  public static final int MOST_CLAIMS = 2 * Cube.MAX_ROLLED_UP_DIMENSION;

  private final Problem problem;
  private final Stage stage;
  private final Symmetry symmetry;
  private final Step step;
  private final boolean plain;
  private final boolean claimsEnds;
  private final int farthest;

  /** Whether a chain that stops here owns one of its sets; and whether that needs a key. */
  private final boolean owning;

  private final boolean owningByKey;
  private final Graph[] graphs;
  private final ClaimKeys keys;
  private final LongHashSet blocked;

  /** Unless the layer is plain: for each member and left node, the slots that may be taken. */
  private final int[][] usable;

  Layer(Problem problem, Stage stage, GivenMembers given, Levels levels, SplittableRandom random) {
    this.problem = problem;
    this.stage = stage;
    symmetry = stage.symmetry();
    step = Step.of(problem, stage.depth());
    plain = symmetry.isPlain() && given.isEmpty();
    boolean edgesOnly = problem.kind() == Kind.EDGE_DISJOINT;
    claimsEnds = step.isTwoSided() && step.bottom() > 0 && !edgesOnly;
    farthest = edgesOnly ? 1 : step.top() - step.bottom();
    // With s = b_n in an even cube each middle set stops once, and saying so guides the search.
    int size = step.top() - step.bottom() - 1;
    boolean stopsOnce =
        size == 1 && (problem.s() == Cube.bound(problem.n()) || (plain && edgesOnly));
    owning = step.isTwoSided() && (stopsOnce || (size <= 2 && problem.good()));
    owningByKey = owning && !(plain && size == 1);
    graphs = graphs(levels, owning ? size : 1);
    int k = step.outerLevel();
    keys =
        new ClaimKeys(
            step,
            levels.get(k, symmetry.group()),
            levels.get(k + 1, symmetry.group()),
            plain ? 2 : 1,
            farthest);
    blocked = given.claims(step, farthest, owning, keys, random);
    usable =
        plain ? new int[0][] : Workers.map(graphs.length, this::usableSlots).toArray(int[][]::new);
  }

  private Graph[] graphs(Levels levels, int stops) {
    IdentityHashMap<Group, Covers> tables = new IdentityHashMap<>();
    for (int i = 0; i < symmetry.members(); i++) {
      tables.computeIfAbsent(symmetry.stabiliser(i), group -> levels.covers(step, group));
    }

    IntFunction<Graph> graph =
        i -> {
          Covers covers = requireNonNull(tables.get(symmetry.stabiliser(i)));
          Decomposition chains = stage.open().get(i);
          return step.isTwoSided()
              ? new TwoSidedGraph(chains, covers, problem.n(), stops, claimsEnds)
              : new OneSidedGraph(chains, covers, step);
        };
    boolean alike = isFirst() && tables.size() == 1;
    return (alike
            ? Collections.nCopies(symmetry.members(), graph.apply(0))
            : Workers.map(symmetry.members(), graph))
        .toArray(Graph[]::new);
  }

  /** Returns the levels that this layer adds, for progress lines. */
  public String name() {
    return step.toString();
  }

  /** Says whether this is the innermost layer. */
  public boolean isFirst() {
    return stage.depth() == 0;
  }

  /** Says whether this is one of the {@linkplain Step#INNER_LAYERS inner layers}. */
  public boolean isInner() {
    return stage.depth() < Step.INNER_LAYERS;
  }

  public boolean isPlain() {
    return plain;
  }

  /**
   * Says whether all members have one regular graph, and claim nothing but its arcs. Then each has
   * a perfect matching in what any others leave (Koenig).
   */
  public boolean isRegular() {
    return isFirst() && buckets() == 0 && graphs[0].lefts() == graphs[0].rights();
  }

  public int members() {
    return graphs.length;
  }

  public Graph graph(int member) {
    return graphs[member];
  }

  /** Returns the number of left nodes of all members. */
  public long nodes() {
    long nodes = 0;
    for (Graph graph : graphs) {
      nodes += graph.lefts();
    }
    return nodes;
  }

  /** Returns a bit for each slot that a left node may take. */
  public int slots(int member, int left) {
    return plain ? graphs[member].edges(left) | graphs[member].stops(left) : usable[member][left];
  }

  /** Returns a bit for each slot of a left node that is a claim by itself. */
  public int exclusiveSlots(int left) {
    return plain ? graphs[0].edges(left) | (owning && !owningByKey ? graphs[0].stops(left) : 0) : 0;
  }

  /** Returns the number of buckets of keys, which is 0 if no claim has a key. */
  public int buckets() {
    return keys.buckets(owningByKey);
  }

  /** Returns how many claims of one bucket can be made at once. */
  public int bucketSize() {
    return problem.s();
  }

  /**
   * Lists the keys of an arc's claims, and returns how many there are.
   *
   * @param otherEnd if given, the set that the chain gains at its other end. The pair of the two
   *     then comes last; or, if no chain may have these ends, the result is none
   */
  public int claims(int member, int left, int slot, int otherEnd, long[] out) {
    Graph graph = graphs[member];
    int set = graph.set(left, slot);
    int count = 0;
    if (set == Graph.NONE) {
      if (owningByKey) {
        int owned = ((TwoSidedGraph) graph).owned(left, slot);
        out[count++] = keys.owned(owned);
        if (symmetry.hasImage(member)) {
          out[count++] = keys.owned(symmetry.image(owned));
        }
      }
      return count;
    }
    int chain = graph.chain(left, slot);
    int anchor = keys.anchor(set);
    boolean paired = symmetry.hasImage(member);
    for (int k = 0, size = graph.chains.size(chain); k < size; k++) {
      int other = graph.chains.set(chain, k);
      int distance = Integer.bitCount(set ^ other);
      if (distance <= farthest && (distance > 1 || !plain)) {
        out[count++] = keys.pairAt(anchor, set, other);
        if (paired) {
          out[count++] = keys.pair(symmetry.image(set), symmetry.image(other));
        }
      }
    }
    if (otherEnd == Graph.NONE) {
      return count;
    }
    int first = count;
    out[count++] = keys.pair(set, otherEnd);
    if (paired) {
      out[count++] = keys.pair(symmetry.image(set), symmetry.image(otherEnd));
    }
    return plain || canMake(out, first, count, graph.symmetries(left, slot)) ? count : Graph.NONE;
  }

  /**
   * Returns how many keys each pair of sets has in a member: two if that also stands for its image.
   */
  public int images(int member) {
    return symmetry.hasImage(member) ? 2 : 1;
  }

  /** Says whether a chain that grows at both ends also claims the pair of its new ends. */
  public boolean claimsEnds() {
    return claimsEnds;
  }

  /** A claim with more symmetries than its chain would be made by an image of that chain too. */
  private boolean canMake(long[] claims, int first, int count, int symmetries) {
    for (int k = first; k < count; k++) {
      if (keys.symmetries(claims[k]) != symmetries
          || blocked.contains(claims[k])
          || (k > first && claims[k] == claims[k - 1])) {
        return false;
      }
    }
    return true;
  }

  private int[] usableSlots(int member) {
    Graph graph = graphs[member];
    long[] claims = new long[MOST_CLAIMS];
    int[] slots = new int[graph.lefts()];
    for (int left = 0; left < slots.length; left++) {
      for (int rest = graph.edges(left) | graph.stops(left); rest != 0; rest &= rest - 1) {
        int slot = Integer.numberOfTrailingZeros(rest);
        if ((graph.set(left, slot) == Graph.NONE || graph.keepsStabiliser(left, slot))
            && canMake(
                claims,
                0,
                claims(member, left, slot, Graph.NONE, claims),
                graph.symmetries(left, slot))) {
          slots[left] |= 1 << slot;
        }
      }
    }
    return slots;
  }

  /** Returns the stage that follows from a choice. */
  Stage advance(byte[][] choice) {
    List<Graph.Grown> grown = Workers.map(graphs.length, i -> graphs[i].grow(choice[i]));
    List<Decomposition> open = new ArrayList<>();
    List<Decomposition> closed = new ArrayList<>();
    for (Graph.Grown member : grown) {
      open.add(member.open());
      closed.add(member.closed());
    }
    return stage.next(open, closed);
  }
}
