package org.oscd.engine.layer.matching;

import static org.oscd.engine.layer.graph.Graph.NONE;

import com.carrotsearch.hppc.IntArrayList;
import java.util.SplittableRandom;
import org.oscd.machine.Context;

/**
 * Augments one member's matching along many paths at once, by a search from both ends.
 *
 * <ol>
 *   <li>One {@link Forest} grows forwards from all left holes, and another backwards from all right
 *       holes. The one that has had less work goes next.
 *   <li>Where a free arc joins a tree of each, they <em>meet</em>. Their two branches and that arc
 *       are an augmenting path, and both trees stop. Trees of one forest share no node, so paths
 *       seldom do. A tree may grow through a path of the other forest, and its own path is then cut
 *       short when it is taken.
 *   <li>When either forest has no frontier left, no more can meet, and the paths are taken.
 *   <li>A tree that has died may be shut in by the claims of other members. Its hole gets a chance
 *       to {@link Escape}. Where many are shut in together, they {@linkplain #breakOut break out}.
 * </ol>
 *
 * <p>Say 100 of a million nodes on each side are holes. A search from one side would visit about
 * 10,000 nodes for each path, a million in all. But once the other forest has 10,000 nodes, a tree
 * meets it after about 100. In general both forests need about sqrt(N k) nodes for k holes among N.
 *
 * <p>Only the last two steps change the matchings, so threads can sweep different members side by
 * side. An instance is for one thread.
 */
final class Sweep {
  /**
   * How much dearer a visit is backwards than forwards, as profiles show. It has to look at all
   * arcs into a node to find the vacant ones.
   */
  private static final double BACKWARD_COST = 3;

  /** About so many arcs are taken before the lock is let go, so that other threads get a turn. */
  private static final int ARCS_PER_LOCK = 1 << 10;

  /**
   * The chance that a hole in a dead end escapes in one sweep, where claims have keys. The paths
   * that other members take change which arcs are free, and open many such dead ends for nothing.
   * In almost-orthogonal (21,11), escaping at once took nearly twice as many visits. Edge-disjoint
   * layers have too few dead ends for waiting to pay.
   */
  private static final double ESCAPE_CHANCE = 0.3;

  /**
   * Holes break out if a member has at least so many, and a sweep has filled less than a quarter of
   * them. A few holes do better to escape, as that chooses its victims with care.
   */
  private static final int CROWD = 256;

  private final Matchings matchings;
  private final Context context;
  private final Batch batch = new Batch();
  private final End forward;
  private final End backward;
  private final Escape escape;

  /** For each meeting: the entry of its left node, its arc, and the entry of its right node. */
  private final IntArrayList meetings = new IntArrayList();

  /** The search from one end. */
  private final class End {
    final Forest forest = new Forest(matchings, batch);

    /** For each node of the forest, its entry. */
    final int[] entryOf = new int[matchings.layer.mostNodes()];

    void plant(Side side, int[] holes) {
      forest.plant(side, NONE, holes);
      index(0);
    }

    void grow(End other) {
      forest.look();
      for (int k = 0; k < batch.count; k++) {
        if (other.forest.contains(batch.fars[k])) {
          meet(batch.parents[k], batch.arcs[k], other, other.entryOf[batch.fars[k]]);
        }
      }
      int before = forest.size();
      forest.gain();
      index(before);
    }

    private void meet(int entry, int arc, End other, int otherEntry) {
      if (forest.isGrowing(entry) && other.forest.isGrowing(otherEntry)) {
        forest.stop(entry);
        other.forest.stop(otherEntry);
        meetings.add(this == forward ? entry : otherEntry, arc);
        meetings.add(this == forward ? otherEntry : entry);
      }
    }

    private void index(int from) {
      for (int entry = from; entry < forest.size(); entry++) {
        entryOf[forest.node(entry)] = entry;
      }
    }
  }

  Sweep(Matchings matchings, Context context) {
    this.matchings = matchings;
    this.context = context;
    forward = new End();
    backward = new End();
    escape = new Escape(matchings, batch);
  }

  /** Sweeps a member, lets its holes escape if evicting is allowed, and counts the paths. */
  int run(Matching matching, boolean evicting, SplittableRandom random) {
    int[] leftHoles;
    int[] rightHoles;
    synchronized (matchings) {
      leftHoles = matching.left.holes();
      rightHoles = matching.right.holes();
    }
    forward.plant(matching.left, leftHoles);
    backward.plant(matching.right, rightHoles);
    meetings.elementsCount = 0;
    while (forward.forest.frontier() > 0 && backward.forest.frontier() > 0) {
      context.check();
      if (forward.forest.size() <= BACKWARD_COST * backward.forest.size()) {
        forward.grow(backward);
      } else {
        backward.grow(forward);
      }
    }
    boolean crowded = leftHoles.length >= CROWD && paths() < leftHoles.length / 4;
    boolean breaksOut = evicting && crowded && !matchings.hasKeys;
    if (breaksOut) {
      breakOut(matching.left);
    }
    takePaths(matching, breaksOut);
    if (evicting) {
      escapeAll(matching.left, forward.forest, random);
      // Where there are more right nodes than left ones, no particular one of them is needed.
      if (matching.graph.isSquare()) {
        escapeAll(matching.right, backward.forest, random);
      }
    }
    return paths();
  }

  private int paths() {
    return meetings.size() / 3;
  }

  /**
   * Lets trees meet across an arc that another member holds, so that each such path evicts once.
   *
   * <p>The last of sixteen SCDs of Q_31 has so few free arcs that thousands of its holes share one
   * dead end of a million nodes. To {@link Escape} that looks like the giant component, and
   * negotiation would search all of it for each hole. Where claims have keys, an arc may evict
   * several others, so such layers do without this.
   */
  private void breakOut(Side left) {
    for (int entry = 0; entry < forward.forest.size(); entry++) {
      context.check();
      int node = forward.forest.node(entry);
      int held = forward.forest.isGrowing(entry) ? left.slots(node) & ~left.vacantSlots(node) : 0;
      for (; held != 0; held &= held - 1) {
        int slot = Integer.numberOfTrailingZeros(held);
        int far = left.neighbour(node, slot);
        if (backward.forest.contains(far) && left.partner(far) != node) {
          forward.meet(entry, left.arc(node, slot), backward, backward.entryOf[far]);
        }
      }
    }
  }

  private void takePaths(Matching matching, boolean evicting) {
    IntArrayList arcs = new IntArrayList();
    IntArrayList ends = new IntArrayList();
    for (int k = 0; k < meetings.size(); k += 3) {
      forward.forest.addPath(meetings.get(k), arcs);
      arcs.add(meetings.get(k + 1));
      backward.forest.addPath(meetings.get(k + 2), arcs);
      ends.add(arcs.size());
      if (arcs.size() >= ARCS_PER_LOCK || k + 3 == meetings.size()) {
        context.check();
        follow(matching, arcs, ends, evicting);
        arcs.elementsCount = 0;
        ends.elementsCount = 0;
      }
    }
  }

  private void follow(Matching matching, IntArrayList arcs, IntArrayList ends, boolean evicting) {
    matching.prefetch(arcs.buffer, arcs.size(), batch);
    synchronized (matchings) {
      for (int path = 0, from = 0; path < ends.size(); from = ends.get(path++)) {
        matchings.follow(matching, arcs.buffer, from, ends.get(path), evicting);
      }
    }
  }

  private void escapeAll(Side side, Forest forest, SplittableRandom random) {
    IntArrayList dead = forest.dead();
    for (int k = 0; k < dead.size(); k += 2) {
      context.check();
      if (!matchings.hasKeys || random.nextDouble() < ESCAPE_CHANCE) {
        // If no path was found, several holes may share one dead end, as large as their trees
        // together.
        escape.attempt(
            side, dead.get(k), meetings.isEmpty() ? forest.size() : dead.get(k + 1), random);
      }
    }
  }
}
