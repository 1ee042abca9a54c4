package org.oscd.engine.layer.graph;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.oscd.cube.Cube;
import org.oscd.machine.Context;
import org.oscd.symmetry.Group;
import org.oscd.symmetry.OrbitIndex;

/** Keeps the orbits of a layer's outer level, which are those of the next layer's inner level. */
public final class OrbitCache {
  /**
   * A larger level is listed again when needed. That takes little time beside its layer, and saves
   * a fifth of the memory.
   */
  public static final int MOST_SETS_KEPT = 1 << 23;

  private final int n;
  private final Context context;
  private final List<Map<Group, OrbitIndex>> byLevel = new ArrayList<>();

  public OrbitCache(int n, Context context) {
    this.n = n;
    this.context = context;
    while (byLevel.size() <= n) {
      byLevel.add(new IdentityHashMap<>());
    }
  }

  /** Returns the orbits on level k. Threads may ask at the same time for different levels. */
  public OrbitIndex get(int k, Group group) {
    return byLevel.get(k).computeIfAbsent(group, unused -> new OrbitIndex(n, k, group, context));
  }

  /** Returns the edges between the orbits of levels k and k + 1. */
  public Covers covers(int k, Group group) {
    List<OrbitIndex> both = context.map(2, inwards -> get(k + inwards, group));
    return new Covers(n, k, both.get(0), both.get(1), context);
  }

  /**
   * Frees the memory of all levels that the layer after this one does not need, or that are large.
   */
  public void keepFor(LayerLevels levels) {
    // After a layer with one side, the next one may be between the same two levels.
    int last = levels.outerLevel() + (levels.isTwoSided() ? 0 : 1);
    for (int k = 0; k <= n; k++) {
      if (k < levels.outerLevel() || k > last || Cube.levelSize(n, k) > MOST_SETS_KEPT) {
        byLevel.get(k).clear();
      }
    }
  }

  public void clear() {
    byLevel.forEach(Map::clear);
  }
}
