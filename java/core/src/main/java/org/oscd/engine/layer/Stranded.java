package org.oscd.engine.layer;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.oscd.cube.Cube;
import org.oscd.symmetry.Group;
import org.oscd.symmetry.Orbits;

/** A set that a member has no way to place in a layer, as its symmetry leaves it too few arcs. */
record Stranded(int member, int set) {
  static Optional<Stranded> in(Layer layer, Step step, Levels levels, Group group) {
    Map<Integer, Integer> nodes = new HashMap<>();
    Map<Integer, Set<Long>> claims = new HashMap<>();
    long[] keys = new long[Layer.MOST_CLAIMS];
    int full = Cube.full(step.n());
    int flip = step.addsBottom() ? 0 : full;
    for (int i = 0; i < layer.members(); i++) {
      Graph graph = layer.graph(i);
      BitSet reached = new BitSet();
      for (int left = 0; left < graph.lefts(); left++) {
        if (layer.slots(i, left) == 0) {
          return Optional.of(new Stranded(i, leftSet(graph, left, flip, full)));
        }
        for (int rest = layer.slots(i, left); rest != 0; rest &= rest - 1) {
          int slot = Integer.numberOfTrailingZeros(rest);
          reached.set(graph.head(left, slot));
          if (layer.isFirst()) {
            // An arc here makes one claim, or is a stop that makes none and so serves its node
            // alone.
            int count = layer.claims(i, left, slot, Graph.NONE, keys);
            claims
                .computeIfAbsent(orbit(graph, left, step, levels, group), unused -> new HashSet<>())
                .add(count > 0 ? keys[0] : ~((long) i << Integer.SIZE | left));
          }
        }
        nodes.merge(orbit(graph, left, step, levels, group), 1, Integer::sum);
      }
      int right = reached.nextClearBit(0);
      int ends = graph.covers.inner.size();
      if (right < graph.rights() && graph.lefts() == graph.rights()) {
        return Optional.of(
            new Stranded(
                i,
                right < ends
                    ? graph.covers.inner.least(right) ^ flip
                    : graph.covers.outer.least(right - ends) ^ full));
      }
    }
    // The members' nodes for one orbit of sets need a claim each.
    for (int i = layer.members() - 1; i >= 0 && layer.isFirst(); i--) {
      Graph graph = layer.graph(i);
      for (int left = 0; left < graph.lefts(); left++) {
        int orbit = orbit(graph, left, step, levels, group);
        if (claims.getOrDefault(orbit, Set.of()).size() < nodes.getOrDefault(orbit, 0)) {
          return Optional.of(new Stranded(i, leftSet(graph, left, flip, full)));
        }
      }
    }
    return Optional.empty();
  }

  private static int leftSet(Graph graph, int left, int flip, int full) {
    return left < graph.newSets()
        ? graph.covers.outer.least(left) ^ flip
        : graph.covers.inner.least(left - graph.newSets()) ^ full;
  }

  /** Numbers the orbit of a left node's set under the whole group, tops by negative numbers. */
  private static int orbit(Graph graph, int left, Step step, Levels levels, Group group) {
    boolean top = left >= graph.newSets();
    Orbits level = levels.get(step.outerLevel() + (top ? 1 : 0), group);
    int orbit =
        level.number(
            level.locate(
                top
                    ? graph.covers.inner.least(left - graph.newSets())
                    : graph.covers.outer.least(left)));
    return top ? ~orbit : orbit;
  }
}
