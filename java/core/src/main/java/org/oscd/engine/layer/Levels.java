package org.oscd.engine.layer;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.oscd.machine.Workers;
import org.oscd.symmetry.Group;
import org.oscd.symmetry.Orbits;

/** Keeps the numbered levels of one layer for the next, which needs half of them again. */
final class Levels {
  private final int n;
  private final List<IdentityHashMap<Group, Orbits>> bySize = new ArrayList<>();

  Levels(int n) {
    this.n = n;
    while (bySize.size() <= n + 1) {
      bySize.add(new IdentityHashMap<>());
    }
  }

  /** Numbers levels k and k + 1, and forgets all others. */
  Covers covers(Step step, Group group) {
    int k = step.outerLevel();
    for (int other = 0; other < bySize.size(); other++) {
      if (other != k && other != k + 1) {
        bySize.get(other).clear();
      }
    }
    List<Orbits> both = Workers.map(2, inwards -> get(k + inwards, group));
    return new Covers(n, k, both.get(0), both.get(1), step.isTwoSided());
  }

  void clear() {
    bySize.forEach(Map::clear);
  }

  Orbits get(int k, Group group) {
    IdentityHashMap<Group, Orbits> known = bySize.get(k);
    Orbits level = known.get(group);
    if (level == null) {
      level = new Orbits(n, k, group);
      known.put(group, level);
    }
    return level;
  }
}
