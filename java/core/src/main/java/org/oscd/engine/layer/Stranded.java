package org.oscd.engine.layer;

import com.carrotsearch.hppc.LongHashSet;
import java.util.Optional;
import org.oscd.cube.Cube;
import org.oscd.engine.layer.claim.Claims;
import org.oscd.engine.layer.graph.Graph;
import org.oscd.engine.layer.graph.OrbitCache;
import org.oscd.engine.layer.imposed.GroupSymmetry;
import org.oscd.machine.Context;
import org.oscd.symmetry.Group;
import org.oscd.symmetry.OrbitIndex;

/**
 * A set that a grown member cannot place in a layer, as the imposed group leaves it too few arcs.
 * Under the rotation of Q_9, for example, three renamings keep the set 100100100, but only the
 * identity keeps any set of size 4. So no chain that the rotation keeps can grow down to that set.
 *
 * @param forGood whether that holds whatever the earlier layers have chosen
 */
record Stranded(int member, int set, boolean forGood) {
  /** Looks for such a set. A layer that has none may still have no solution. */
  static Optional<Stranded> in(Layer layer, Group group, OrbitCache cache, Context context) {
    Optional<Stranded> found = Optional.empty();
    for (int i = 0; i < layer.members(); i++) {
      context.check();
      Optional<Stranded> next = withoutArcs(layer, i);
      if (next.isPresent() && next.get().forGood) {
        return next;
      }
      found = found.or(() -> next);
    }
    return layer.levels().depth() == 0 ? withTooFewClaims(layer, group, cache, context) : found;
  }

  private static Optional<Stranded> withoutArcs(Layer layer, int member) {
    Graph graph = layer.graph(member);
    int[] usable = layer.usable().get(member);
    Optional<Stranded> found = Optional.empty();
    for (int node = 0; node < graph.nodes(); node++) {
      boolean left = node < graph.lefts() && usable[node] == 0;
      if (left
          || (node >= graph.firstRight()
              && graph.isSquare()
              && graph.slotsInto(node, usable) == 0)) {
        boolean forGood = layer.levels().depth() == 0 || hasNoBalancedEdge(graph, node);
        found = Optional.of(new Stranded(member, set(graph, node, left), forGood));
        if (forGood) {
          break;
        }
      }
    }
    return found;
  }

  private static boolean hasNoBalancedEdge(Graph graph, int node) {
    boolean balanced = node >= graph.newSets();
    for (int slot = 0; slot < Integer.bitCount(graph.slots(node)) && !balanced; slot++) {
      balanced = graph.covers().isBalanced(node, slot);
    }
    return !balanced;
  }

  /**
   * In the first layer, an arc makes one claim at most, and the left node of the arc tells which
   * orbit of the whole group that belongs to. So the members' nodes in one orbit need at least as
   * many different claims as they are. A stop that claims nothing serves its own node.
   */
  private static Optional<Stranded> withTooFewClaims(
      Layer layer, Group group, OrbitCache cache, Context context) {
    OrbitIndex outer = cache.get(layer.levels().outerLevel(), group);
    OrbitIndex inner = cache.get(layer.levels().outerLevel() + 1, group);
    int[] spare = new int[outer.orbits().size() + inner.orbits().size()];
    LongHashSet seen = new LongHashSet();
    long[] keys = new long[Claims.MOST_KEYS];
    for (int i = 0; i < layer.members(); i++) {
      for (int left = 0; left < layer.graph(i).lefts(); left++) {
        context.check();
        int orbit = orbit(layer.graph(i), left, outer, inner);
        spare[orbit]--;
        for (int rest = layer.usable().get(i)[left]; rest != 0; rest &= rest - 1) {
          int count = layer.claims().list(i, left, Integer.numberOfTrailingZeros(rest), keys);
          assert count <= 1 : "this count would be no proof";
          spare[orbit] += count == 0 || seen.add(keys[0]) ? 1 : 0;
        }
      }
    }
    int last = layer.members() - 1;
    Graph graph = layer.graph(last);
    for (int left = 0; left < graph.lefts(); left++) {
      if (spare[orbit(graph, left, outer, inner)] < 0) {
        return Optional.of(new Stranded(last, set(graph, left, true), true));
      }
    }
    return Optional.empty();
  }

  private static int orbit(Graph graph, int left, OrbitIndex outer, OrbitIndex inner) {
    int least = graph.covers().least(left);
    return left < graph.newSets() ? outer.orbit(least) : outer.orbits().size() + inner.orbit(least);
  }

  /**
   * Returns the set of a left or a right node. Those in the upper half are stored as complements.
   */
  private static int set(Graph graph, int node, boolean left) {
    boolean above =
        graph.levels().isTwoSided() ? left != node < graph.newSets() : graph.levels().addsTop();
    return graph.covers().least(node) ^ (above ? Cube.full(graph.levels().n()) : 0);
  }

  /** Says what is in the way. That is the set, or a neighbour of it, that most renamings keep. */
  String explain(int n, GroupSymmetry symmetry) {
    int fixed = set;
    for (int element = 0; element < n; element++) {
      int near = set ^ 1 << element;
      fixed = keeping(near, symmetry.group()) > keeping(fixed, symmetry.group()) ? near : fixed;
    }
    return "it fixes "
        + Cube.format(fixed, n)
        + ", which leaves member "
        + (symmetry.numberOf(member) + 1)
        + " no chain through "
        + Cube.format(set, n);
  }

  private static int keeping(int set, Group group) {
    int count = 0;
    for (int g = 0; g < group.order(); g++) {
      count += group.apply(set, g) == set ? 1 : 0;
    }
    return count;
  }
}
