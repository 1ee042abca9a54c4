package org.oscd.search.layered;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.oscd.cnf.Cnf;
import org.oscd.search.growth.Graph;
import org.oscd.search.growth.Layer;
import org.oscd.search.run.Cancellation;

/**
 * A layer as a formula: a variable for each arc, one arc at each node, at most one for each claim.
 */
final class LayerFormula {
  final Cnf cnf = new Cnf();

  private final Layer layer;
  private final int[] firstVariable;

  LayerFormula(Layer layer, Cancellation cancellation) {
    this.layer = layer;
    firstVariable = new int[layer.members()];
    Arrays.setAll(firstVariable, i -> cnf.newVariables(layer.graph(i).arcCount()));
    for (int i = 0; i < layer.members(); i++) {
      cancellation.check();
      matchNodes(i);
    }
    claimOnce();
    if (layer.claimsEnds() && layer.isFirst()) {
      forbidDiamonds();
    }
  }

  int variable(int member, int arc) {
    return firstVariable[member] + arc;
  }

  private void matchNodes(int i) {
    Graph graph = layer.graph(i);
    Groups byHead = new Groups(graph.rightCount());
    for (int left = 0; left < graph.leftCount(); left++) {
      cnf.exactlyOne(
          IntStream.range(graph.firstArc(left), graph.firstArc(left + 1))
              .map(arc -> variable(i, arc))
              .toArray());
    }
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      byHead.add(graph.head(arc), variable(i, arc));
    }
    for (int right = 0; right < graph.rightCount(); right++) {
      cnf.atMostOne(byHead.get(right));
      if (graph.rightCount() == graph.leftCount()) {
        cnf.add(byHead.get(right));
      }
    }
  }

  private void claimOnce() {
    Groups byClaim = new Groups(layer.claimCount());
    long demand = 0;
    for (int i = 0; i < layer.members(); i++) {
      Graph graph = layer.graph(i);
      int fewest = graph.width();
      for (int arc = 0; arc < graph.arcCount(); arc++) {
        int k = 0;
        for (; k < graph.width() && graph.claim(arc, k) != Graph.NONE; k++) {
          byClaim.add(graph.claim(arc, k), variable(i, arc));
        }
        fewest = Math.min(fewest, k);
      }
      demand += (long) fewest * graph.leftCount();
    }
    List<int[]> groups =
        IntStream.range(0, layer.claimCount())
            .mapToObj(byClaim::get)
            .filter(group -> group.length > 0)
            .toList();
    for (int[] group : groups) {
      cnf.atMostOne(group);
      if (demand >= groups.size()) {
        cnf.add(group); // Nothing is to spare. That follows by counting, which solvers are bad at.
      }
    }
  }

  /** New ends collide so often in the first layer that it pays to rule that out beforehand. */
  private void forbidDiamonds() {
    Map<Long, IntArrayList> byEnds = new LinkedHashMap<>();
    for (int i = 0; i < layer.members(); i++) {
      Graph graph = layer.graph(i);
      for (int down = 0; down < graph.firstArc(graph.firstChain()); down++) {
        int chain = graph.head(down);
        for (int up = graph.firstArc(chain); up < graph.firstArc(chain + 1); up++) {
          if (graph.set(up) != Graph.NONE) {
            int both = cnf.newVariable();
            cnf.add(-variable(i, down), -variable(i, up), both);
            for (int image = 0; image < layer.images(i); image++) {
              byEnds
                  .computeIfAbsent(
                      layer.endsKey(graph.set(down), graph.set(up), image),
                      unused -> new IntArrayList())
                  .add(both);
            }
          }
        }
      }
    }
    byEnds.values().forEach(group -> cnf.atMostOne(group.toArray()));
  }

  int[][] choice(IntPredicate model) {
    int[][] choice = new int[layer.members()][];
    for (int i = 0; i < choice.length; i++) {
      Graph graph = layer.graph(i);
      choice[i] = new int[graph.leftCount()];
      for (int left = 0; left < choice[i].length; left++) {
        int arc = graph.firstArc(left);
        while (!model.test(variable(i, arc))) {
          arc++;
        }
        choice[i][left] = arc;
      }
    }
    return choice;
  }

  /** Adds a clause against each two chains with the same new ends, and says if there were any. */
  boolean forbidCollidingEnds(int[][] choice) {
    int before = cnf.clauses();
    Map<Long, int[]> holders = new HashMap<>();
    for (int i = 0; i < choice.length && layer.claimsEnds(); i++) {
      Graph graph = layer.graph(i);
      for (int left = 0; left < graph.firstChain(); left++) {
        int down = choice[i][left];
        int up = choice[i][graph.head(down)];
        int[] mine = {variable(i, down), variable(i, up)};
        for (int image = 0; image < layer.images(i); image++) {
          int[] theirs =
              holders.putIfAbsent(layer.endsKey(graph.set(down), graph.set(up), image), mine);
          if (theirs != null) {
            cnf.add(-mine[0], -mine[1], -theirs[0], -theirs[1]);
          }
        }
      }
    }
    return cnf.clauses() > before;
  }

  /** Variables sorted into numbered groups, as linked lists. */
  private static final class Groups {
    private final int[] last;
    private final IntArrayList previous = IntArrayList.from(0);
    private final IntArrayList variables = IntArrayList.from(0);

    Groups(int count) {
      last = new int[count];
    }

    void add(int group, int variable) {
      previous.add(last[group]);
      last[group] = variables.size();
      variables.add(variable);
    }

    int[] get(int group) {
      return IntStream.iterate(last[group], entry -> entry != 0, previous::get)
          .map(variables::get)
          .toArray();
    }
  }
}
