package org.oscd.engine.layer.sat;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.oscd.cnf.Cnf;
import org.oscd.cube.Cube;
import org.oscd.engine.layer.Layer;
import org.oscd.engine.layer.claim.Claims;
import org.oscd.engine.layer.graph.Arc;
import org.oscd.engine.layer.graph.Graph;
import org.oscd.machine.Context;

/**
 * A layer as a formula. It has a variable for each arc, and says that each node has one arc and
 * each claim at most one. The claims on the new ends of chains involve two arcs each, and would
 * make it much larger. Outside the first layer they are added only when a model breaks them.
 */
final class LayerFormula {
  final Cnf cnf = new Cnf();

  private final Layer layer;
  private final Claims claims;
  private final long[] keys = new long[Claims.MOST_KEYS];

  /** For each member and left node, the variable of its first arc. */
  private final int[][] firstVariables;

  LayerFormula(Layer layer, Context context) {
    this.layer = layer;
    claims = layer.claims();
    firstVariables = new int[layer.members()][];
    for (int i = 0; i < layer.members(); i++) {
      firstVariables[i] = new int[layer.graph(i).lefts()];
      for (int left = 0; left < firstVariables[i].length; left++) {
        firstVariables[i][left] = cnf.newVariables(Integer.bitCount(layer.usable().get(i)[left]));
      }
    }
    for (int i = 0; i < layer.members(); i++) {
      context.check();
      matchNodes(i);
    }
    claimOnce();
    // New ends collide so often in the first layer that it pays to rule that out beforehand.
    if (claims.hasEnds() && layer.levels().depth() == 0) {
      forbidDiamonds();
    }
  }

  private int variable(int i, int left, int slot) {
    return firstVariables[i][left]
        + Integer.bitCount(layer.usable().get(i)[left] & Cube.full(slot));
  }

  private int[] slots(int i, int left) {
    int rest = layer.usable().get(i)[left];
    int[] slots = new int[Integer.bitCount(rest)];
    for (int k = 0; rest != 0; rest &= rest - 1) {
      slots[k++] = Integer.numberOfTrailingZeros(rest);
    }
    return slots;
  }

  private void matchNodes(int i) {
    Graph graph = layer.graph(i);
    Groups byHead = new Groups();
    for (int left = 0; left < graph.lefts(); left++) {
      int[] arcs = slots(i, left);
      for (int k = 0; k < arcs.length; k++) {
        int variable = variable(i, left, arcs[k]);
        byHead.add(graph.head(left, arcs[k]), variable);
        arcs[k] = variable;
      }
      cnf.exactlyOne(arcs);
    }
    for (int[] arcs : byHead.all()) {
      cnf.atMostOne(arcs);
      if (graph.isSquare()) {
        cnf.add(arcs);
      }
    }
  }

  private void claimOnce() {
    Groups byClaim = new Groups();
    long demand = 0;
    for (int i = 0; i < layer.members(); i++) {
      for (int left = 0; left < layer.graph(i).lefts(); left++) {
        int fewest = Claims.MOST_KEYS;
        for (int slot : slots(i, left)) {
          int count = claims.list(i, left, slot, keys);
          if ((claims.exclusiveSlots(left) & 1 << slot) != 0) {
            keys[count++] = ~(long) Arc.of(left, slot); // No other key is negative.
          }
          for (int k = 0; k < count; k++) {
            byClaim.add(keys[k], variable(i, left, slot));
          }
          fewest = Math.min(fewest, count);
        }
        demand += fewest;
      }
    }
    List<int[]> groups = byClaim.all();
    for (int[] group : groups) {
      cnf.atMostOne(group);
      if (demand >= groups.size()) {
        // Every claim is needed. That follows by counting, which solvers are bad at.
        cnf.add(group);
      }
    }
  }

  private void forbidDiamonds() {
    Groups byEnds = new Groups();
    for (int i = 0; i < layer.members(); i++) {
      Graph graph = layer.graph(i);
      for (int left = 0; left < graph.newSets(); left++) {
        for (int down : slots(i, left)) {
          int top = graph.top(graph.head(left, down));
          for (int up : slots(i, top)) {
            if (!graph.isStop(top, up)) {
              int count = claims.addEnds(i, Arc.of(left, down), Arc.of(top, up), keys, 0);
              int both = count == Claims.FORBIDDEN ? Cnf.FALSE : cnf.newVariable();
              cnf.add(-variable(i, left, down), -variable(i, top, up), both);
              for (int k = 0; k < count; k++) {
                byEnds.add(keys[k], both);
              }
            }
          }
        }
      }
    }
    byEnds.all().forEach(cnf::atMostOne);
  }

  /** Returns for each member and left node the slot that a model gives it. */
  byte[][] choice(IntPredicate model) {
    byte[][] choice = new byte[layer.members()][];
    for (int i = 0; i < choice.length; i++) {
      choice[i] = new byte[layer.graph(i).lefts()];
      for (int left = 0; left < choice[i].length; left++) {
        for (int slot : slots(i, left)) {
          if (model.test(variable(i, left, slot))) {
            choice[i][left] = (byte) slot;
          }
        }
      }
    }
    return choice;
  }

  /** Adds a clause against each two chains with the same new ends, and says if there were any. */
  boolean forbidCollidingEnds(byte[][] choice) {
    int before = cnf.clauses();
    Map<Long, int[]> holders = new HashMap<>();
    for (int i = 0; i < choice.length && claims.hasEnds(); i++) {
      Graph graph = layer.graph(i);
      for (int left = 0; left < graph.newSets(); left++) {
        int down = choice[i][left];
        int top = graph.top(graph.head(left, down));
        int[] mine = {variable(i, left, down), variable(i, top, choice[i][top])};
        int count = claims.addEnds(i, Arc.of(left, down), Arc.of(top, choice[i][top]), keys, 0);
        if (count == Claims.FORBIDDEN) {
          cnf.add(-mine[0], -mine[1]);
        }
        for (int k = 0; k < count; k++) {
          int[] theirs = holders.putIfAbsent(keys[k], mine);
          if (theirs != null) {
            cnf.add(-mine[0], -mine[1], -theirs[0], -theirs[1]);
          }
        }
      }
    }
    return cnf.clauses() > before;
  }

  /** Variables sorted into groups by a key, which keep the order in which they were begun. */
  private static final class Groups {
    private final LongIntHashMap numbers = new LongIntHashMap();
    private final List<IntArrayList> groups = new ArrayList<>();

    void add(long key, int variable) {
      if (numbers.putIfAbsent(key, groups.size())) {
        groups.add(new IntArrayList());
      }
      groups.get(numbers.get(key)).add(variable);
    }

    List<int[]> all() {
      return groups.stream().map(IntArrayList::toArray).toList();
    }
  }
}
