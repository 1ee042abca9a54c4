package org.oscd.engine.layer.matching;

import static org.oscd.engine.layer.graph.Graph.NONE;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import java.util.SplittableRandom;

/**
 * Serves one left hole after another by a {@link CheapestPath}, on which it may evict others at a
 * price. Each eviction makes its claim dearer for a while, so that two members do not take the same
 * claim from each other for ever. This is the negotiated congestion of McMurchie and Ebeling's
 * PathFinder, which routes wires that way.
 */
final class Negotiation implements Matchings.Listener {
  /**
   * Only one search in this many may cost two evictions or more. The others cannot add to the
   * number of holes, which never comes down on a tight layer unless most searches are like that. If
   * all were, some holes would be stuck. The value was found by trial on the hardest small cases.
   */
  private static final int RESTRAINT = 30;

  private final Matchings matchings;
  private final SplittableRandom random;
  private final Surcharges surcharges;
  private final CheapestPath search;
  private final IntArrayList path = new IntArrayList();

  /** The ids of the left holes, less the one that is being served. */
  private final IntArrayDeque waiting = new IntArrayDeque();

  Negotiation(Matchings matchings, SplittableRandom random) {
    this.matchings = matchings;
    this.random = random;
    surcharges = new Surcharges(matchings.layer.nodes());
    search = new CheapestPath(matchings, surcharges, random);
    for (int i = 0; i < matchings.layer.members(); i++) {
      for (int hole : matchings.member(i).left.holes()) {
        waiting.addLast(Matchings.id(matchings.member(i), hole));
      }
    }
  }

  @Override
  public void evicted(int id, long claim) {
    waiting.addLast(id);
    surcharges.raise(claim);
  }

  /**
   * Finds a path for the hole that has waited longest, or sends it to the back of the queue.
   * Returns false if its member has no matching at any price.
   */
  boolean serve() {
    assert waiting.size() == matchings.unmatched() : "every hole waits once";
    surcharges.age(waiting.size());
    int id = waiting.removeFirst();
    Matching matching = matchings.matchingOf(id);
    boolean generous = random.nextInt(RESTRAINT) == 0;
    int limit = generous ? Integer.MAX_VALUE : 2 * CheapestPath.EVICTION;
    search.find(matching, Matchings.node(id), limit, path);
    if (path.isEmpty()) {
      waiting.addLast(id);
      return !generous;
    }
    int hole = matchings.follow(matching, path.buffer, 0, path.size(), true);
    if (hole != NONE) {
      waiting.addLast(Matchings.id(matching, hole));
    }
    return true;
  }
}
