package org.oscd.verify;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.oscd.cube.Decomposition;
import org.oscd.verify.Witness.Place;

/**
 * The graph of the chains of one or two sets. By Hall's theorem each can own one of its sets
 * exactly if no component has more chains than sets.
 */
final class ShortChainGraph {
  private final List<Decomposition> members;
  private final IntIntHashMap vertexOf = new IntIntHashMap();
  private final IntArrayList sets = new IntArrayList();
  private final IntArrayList parents = new IntArrayList();
  private final IntArrayList degrees = new IntArrayList();
  private final IntArrayList neighbourXors = new IntArrayList();

  /** Sets to which the function gives one name count as one. */
  ShortChainGraph(List<Decomposition> members, IntUnaryOperator name) {
    this.members = members;
    for (Decomposition member : members) {
      for (int chain = 0; chain < member.chainCount(); chain++) {
        if (member.size(chain) <= 2) {
          join(
              vertex(name.applyAsInt(member.bottom(chain))),
              vertex(name.applyAsInt(member.top(chain))));
        }
      }
    }
  }

  OptionalInt setOfCrowdedComponent() {
    int[] surplus = new int[sets.size()]; // Twice the chains less twice the sets, at each root.
    for (int v = 0; v < surplus.length; v++) {
      surplus[root(v)] += degrees.get(v) - 2;
    }
    return IntStream.range(0, surplus.length)
        .filter(v -> surplus[v] > 0)
        .map(sets::get)
        .findFirst();
  }

  /** The function says, given a set and the shape of its component, how many of what to count. */
  Map<Component, Integer> census(
      BiFunction<Integer, Component, Map.Entry<Component, Integer>> standsFor) {
    int count = sets.size();
    int[] core = degreesWithoutLeaves();
    int[] ends = new int[count];
    int[] coreEnds = new int[count];
    int[] vertices = new int[count];
    boolean[] branches = new boolean[count];
    for (int v = 0; v < count; v++) {
      int root = root(v);
      vertices[root]++;
      ends[root] += degrees.get(v);
      coreEnds[root] += core[v];
      branches[root] |= degrees.get(v) > 2;
    }
    Map<Component, Integer> census =
        new TreeMap<>(
            Comparator.comparingInt(Component::chains)
                .thenComparingInt(Component::sets)
                .thenComparingInt(Component::onCycles)
                .thenComparing(Component::branches));
    for (int v = 0; v < count; v++) {
      if (vertices[v] > 0) {
        Map.Entry<Component, Integer> found =
            standsFor.apply(
                sets.get(v), new Component(ends[v] / 2, vertices[v], coreEnds[v] / 2, branches[v]));
        census.merge(found.getKey(), found.getValue(), Integer::sum);
      }
    }
    return Collections.unmodifiableMap(census);
  }

  private int[] degreesWithoutLeaves() {
    int[] degree = degrees.toArray();
    int[] xors = neighbourXors.toArray(); // At a leaf, this is the one neighbour.
    for (int start = 0; start < degree.length; start++) {
      for (int leaf = start; degree[leaf] == 1; leaf = xors[leaf]) {
        degree[leaf] = 0;
        degree[xors[leaf]]--;
        xors[xors[leaf]] ^= leaf;
      }
    }
    return degree;
  }

  /** Returns the sets of a set's component. */
  List<Integer> setsWith(int set) {
    int root = root(vertexOf.get(set));
    return IntStream.range(0, sets.size())
        .filter(v -> root(v) == root)
        .mapToObj(sets::get)
        .toList();
  }

  /** Returns the chains of a set's component. */
  List<Place> chainsWith(int set) {
    int root = root(vertexOf.get(set));
    List<Place> places = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      Decomposition member = members.get(i);
      for (int chain = 0; chain < member.chainCount(); chain++) {
        if (member.size(chain) <= 2 && root(vertexOf.get(member.bottom(chain))) == root) {
          places.add(new Place(i, chain));
        }
      }
    }
    return places;
  }

  private int vertex(int set) {
    if (vertexOf.putIfAbsent(set, sets.size())) {
      parents.add(sets.size());
      sets.add(set);
      degrees.add(0);
      neighbourXors.add(0);
    }
    return vertexOf.get(set);
  }

  private void join(int u, int v) {
    degrees.buffer[u]++;
    degrees.buffer[v]++;
    neighbourXors.buffer[u] ^= v;
    neighbourXors.buffer[v] ^= u;
    parents.set(root(u), root(v));
  }

  private int root(int vertex) {
    int v = vertex;
    while (parents.get(v) != v) {
      parents.set(v, parents.get(parents.get(v)));
      v = parents.get(v);
    }
    return v;
  }
}
