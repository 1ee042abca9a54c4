package org.oscd.engine.layer.matching;

import static org.oscd.engine.layer.graph.Graph.NONE;

import com.carrotsearch.hppc.IntArrayList;
import java.util.SplittableRandom;
import org.oscd.engine.layer.claim.Claims;
import org.oscd.engine.layer.graph.Arc;
import org.oscd.engine.layer.graph.Bits;

/**
 * Gets a hole out of a dead end, at the price of one eviction.
 *
 * <p>Late in a layer, the free arcs of a member form one giant component, in which any left hole
 * finds any right one, and many small dead ends. A hole in a dead end can leave it only by an arc
 * that another member blocks. The eviction gives that member two new holes, and is the last one
 * only if both are in its own giant component. So each way out is rated by how many of the two are,
 * and the best is taken. An instance is for one thread.
 */
final class Escape {
  /**
   * A tree whose frontier gets this wide is taken to be in the giant component. A wider one is
   * surer, but was not worth its visits in (23,12) of either kind of SCD: 5 took a tenth more than
   * 3.
   */
  private static final int WIDTH = 3;

  /**
   * The best way out is taken after about so many tries. More gained little, and 24 were too few.
   */
  private static final int MOST_TRIES = 64;

  // The ratings of a way out. From 0 up, they count the victim's nodes in the giant component.
  private static final int USELESS = -2;
  private static final int INTO_DEAD_END = -1;
  private static final int BEST = 2;

  private final Matchings matchings;
  private final Forest deadEnd;
  private final Forest probe;
  private final long[] keys = new long[Claims.MOST_KEYS];
  private final IntArrayList path = new IntArrayList();

  Escape(Matchings matchings, Batch batch) {
    this.matchings = matchings;
    deadEnd = new Forest(matchings, batch);
    probe = new Forest(matchings, batch);
  }

  /**
   * Moves a hole out of its dead end, if it is still a hole and in one. Its tree may only have died
   * as other trees were in its way, so it is grown again by itself.
   *
   * @param size that of its tree in the sweep
   */
  void attempt(Side side, int hole, int size, SplittableRandom random) {
    if (!side.isHole(hole) || deadEnd.probe(side, hole, NONE, size, WIDTH)) {
      return;
    }
    int exit = bestExit(side, random);
    if (exit != NONE) {
      leave(side, exit);
    }
  }

  /** Returns the best way out that is found, as an entry and a slot packed like an arc. */
  private int bestExit(Side side, SplittableRandom random) {
    int best = NONE;
    int bestRating = USELESS;
    int first = random.nextInt(deadEnd.size());
    int tries = 0;
    for (int k = 0; k < deadEnd.size() && tries < MOST_TRIES; k++) {
      int entry = (first + k) % deadEnd.size();
      int start =
          random.nextInt(
              Integer.SIZE - Integer.numberOfLeadingZeros(side.slots(deadEnd.node(entry)) | 1));
      for (int rest = side.slots(deadEnd.node(entry)); rest != 0; tries++) {
        int slot = Bits.firstFrom(rest, start);
        rest &= ~(1 << slot);
        int rating = rate(side, entry, slot, bestRating + 1);
        if (rating == BEST) {
          return Arc.of(entry, slot);
        } else if (rating > bestRating) {
          best = Arc.of(entry, slot);
          bestRating = rating;
        }
      }
    }
    return best;
  }

  /**
   * Rates a way out. It is useless if it evicts several arcs, or cannot get the rating that is
   * wanted.
   */
  private int rate(Side side, int entry, int slot, int wanted) {
    int arc = side.arc(deadEnd.node(entry), slot);
    int next = side.partner(side.neighbour(deadEnd.node(entry), slot));
    if (next != NONE && deadEnd.contains(next)) {
      return USELESS;
    }
    int victim = matchings.victim(side.matching, arc, deadEnd.arcTo(entry), keys);
    if (victim == NONE) {
      return USELESS;
    } else if (next != NONE && !canGrow(side, next, arc)) {
      return INTO_DEAD_END;
    } else if (victim == Matchings.NOBODY) {
      return BEST;
    }
    Matching loser = matchings.matchingOf(victim);
    int left = Matchings.node(victim);
    int right = loser.right.partner(left);
    int rating = canGrow(loser.left, left, NONE) ? 1 : 0;
    if (right == NONE || rating + 1 < wanted) {
      return USELESS;
    }
    return rating + (!loser.graph.isSquare() || canGrow(loser.right, right, NONE) ? 1 : 0);
  }

  private boolean canGrow(Side side, int root, int pending) {
    return probe.probe(side, root, pending, 0, WIDTH);
  }

  /** Takes the way out, and the arcs that lead the hole to it. */
  private void leave(Side side, int exit) {
    int arc = side.arc(deadEnd.node(Arc.node(exit)), Arc.slot(exit));
    path.elementsCount = 0;
    if (side.isLeft()) {
      deadEnd.addPath(Arc.node(exit), path);
      path.add(arc);
    } else {
      path.add(arc);
      deadEnd.addPath(Arc.node(exit), path);
    }
    synchronized (matchings) {
      // A path is followed from a left hole. To move a right hole, its far end is unmatched first.
      if (!side.isLeft() && !side.matching.left.isHole(Arc.node(arc))) {
        matchings.release(side.matching, Arc.node(arc));
      }
      matchings.follow(side.matching, path.buffer, 0, path.size(), true);
    }
  }
}
