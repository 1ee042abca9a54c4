package org.oscd.engine.layer.matching;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.oscd.engine.Shuffle;
import org.oscd.engine.layer.Arc;
import org.oscd.engine.layer.Graph;
import org.oscd.engine.layer.Layer;
import org.oscd.engine.layer.TwoSidedGraph;

/**
 * Augments one member's matching along many paths at once. A tree of free arcs grows, breadth
 * first, from each unmatched left node, until it meets an unmatched right one. Each right node goes
 * to the first tree that reaches it, so a sweep takes linear time and its paths are disjoint (Azad,
 * Buluc and Pothen's multi-source search).
 *
 * <p>The trees only read the matchings, so threads can sweep different members side by side. A path
 * that another thread has spoilt meanwhile is dropped. An instance is for one thread.
 */
final class Sweep {
  private static final int NONE = Graph.NONE;
  private static final int PATHS_PER_LOCK = 256;

  /**
   * Nodes are visited so many at a time, one kind of lookup after another, so that those overlap.
   */
  private static final int BATCH = 128;

  /**
   * The state of a tree that has found its path. Before that, it is the number of its evictions.
   */
  private static final byte DONE = 4;

  /** A path may need one to leave a dead end, and one to enter another. */
  private static final int MOST_EVICTIONS = 2;

  /** While the trees have fewer nodes than this on average, one that stops growing is shut in. */
  private static final int SMALL_TREE = 64;

  private final Matchings matchings;
  private final long[] keys = new long[Layer.MOST_CLAIMS];
  private final long[] seen;
  private final long[][] reached;
  private final Prospects prospects;
  private final int[] arcs = new int[BATCH * Integer.SIZE + 1];
  private final int[] rights = new int[arcs.length];
  private final int[] holders = new int[arcs.length];

  // The left nodes in the order of their visits, the roots first.
  private final int[] lefts;
  private final int[] treeOf;

  /** For each of those, its parent's place in that order, and the parent's slot. */
  private final int[] vias;

  private byte[] states = new byte[0];

  /** For each tree, how many of its nodes are still to be visited. */
  private int[] pending = new int[0];

  /** For each path, its last arc, in the form of {@link #vias}. */
  private final IntArrayList ends = new IntArrayList();

  private final IntArrayList path = new IntArrayList();
  private int i;
  private Graph graph;
  private int[] leftAt;
  private int size;

  Sweep(Matchings matchings, long[][] reached) {
    this.reached = reached;
    prospects = new Prospects(matchings, reached);
    this.matchings = matchings;
    graph = matchings.layer.graph(0);
    leftAt = matchings.leftAt[0];
    int most = 0;
    for (int member = 0; member < matchings.layer.members(); member++) {
      most = Math.max(most, matchings.layer.graph(member).rights());
    }
    seen = new long[(most >>> 6) + 1];
    most++;
    lefts = new int[most];
    treeOf = new int[most];
    vias = new int[most];
  }

  /**
   * Sweeps a member.
   *
   * @param evicting whether a path may take claims from other members. That moves the lack of an
   *     arc to where it may be easier to mend
   */
  void run(int member, boolean evicting, SplittableRandom random) {
    i = member;
    graph = matchings.layer.graph(i);
    leftAt = matchings.leftAt[i];
    int roots = plant();
    long early =
        !evicting
            ? 0
            : Math.min(
                (long) SMALL_TREE * roots + lefts.length / 64, lefts.length / 8 + SMALL_TREE);
    for (int from = 0; from < size && ends.size() < roots; ) {
      int to = Math.min(size, from + BATCH);
      int grown = size;
      visit(from, to);
      if (from < early) {
        freeShutIn(from, to, grown, random);
      }
      from = to;
    }
    if (size > lefts.length / 8) {
      System.arraycopy(seen, 0, reached[i], 0, reached[i].length);
    }
    if (evicting && ends.size() < roots) {
      breakIn(random);
    }
    for (int first = 0; first < ends.size(); first += PATHS_PER_LOCK) {
      commit(first, Math.min(ends.size(), first + PATHS_PER_LOCK));
    }
  }

  private int plant() {
    Arrays.fill(seen, 0);
    ends.elementsCount = 0;
    size = 0;
    byte[] slotAt = matchings.slotAt[i];
    for (int left = 0; left < slotAt.length; left++) {
      if (slotAt[left] == NONE) {
        treeOf[size] = size;
        vias[size] = NONE;
        lefts[size++] = left;
      }
    }
    if (states.length < size) {
      states = new byte[size];
      pending = new int[size];
    }
    Arrays.fill(states, 0, size, (byte) 0);
    Arrays.fill(pending, 0, size, 1);
    return size;
  }

  private void visit(int from, int to) {
    int count = listArcs(from, to);
    lookUpHeads(count);
    count = keepUnseen(count);
    if (matchings.hasKeys) {
      count = keepFree(count);
    }
    lookUpHolders(count);
    grow(count);
  }

  private void lookUpHeads(int count) {
    for (int k = 0; k < count; k++) {
      holders[k] = Arc.of(lefts[Arc.left(arcs[k])], Arc.slot(arcs[k]));
    }
    graph.heads(holders, count, rights);
  }

  private void lookUpHolders(int count) {
    for (int k = 0; k < count; k++) {
      holders[k] = leftAt[rights[k]];
    }
  }

  private int listArcs(int from, int to) {
    for (int entry = from; entry < to; entry++) {
      holders[entry - from] =
          matchings.vacantSlots(i, lefts[entry]) & (states[treeOf[entry]] - DONE) >> 31;
    }
    int count = 0;
    for (int entry = from; entry < to; entry++) {
      // Most nodes have up to three, so those are listed with no branch.
      int rest = holders[entry - from];
      int at = count;
      count += Integer.bitCount(rest);
      for (int k = 0; k < 3; k++, rest &= rest - 1) {
        arcs[at++] = Arc.of(entry, Integer.numberOfTrailingZeros(rest));
      }
      for (; rest != 0; rest &= rest - 1) {
        arcs[at++] = Arc.of(entry, Integer.numberOfTrailingZeros(rest));
      }
    }
    return count;
  }

  private int keepUnseen(int count) {
    int kept = 0;
    for (int k = 0; k < count; k++) {
      int right = rights[k];
      arcs[kept] = arcs[k];
      rights[kept] = right;
      kept += (int) (~seen[right >>> 6] >>> right) & 1;
    }
    return kept;
  }

  private int keepFree(int count) {
    int kept = 0;
    for (int k = 0; k < count; k++) {
      if (matchings.areKeysFree(
          i, lefts[Arc.left(arcs[k])], Arc.slot(arcs[k]), via(Arc.left(arcs[k])), keys)) {
        arcs[kept] = arcs[k];
        rights[kept++] = rights[k];
      }
    }
    return kept;
  }

  private void grow(int count) {
    int end = size;
    for (int k = 0; k < count; k++) {
      int right = rights[k];
      int tree = treeOf[Arc.left(arcs[k])];
      long word = seen[right >>> 6];
      int fresh = (int) (~word >>> right) & (states[tree] - DONE) >>> 31;
      seen[right >>> 6] = word | (long) fresh << right;
      if ((holders[k] >>> 31 & fresh) != 0) {
        states[tree] |= DONE;
        ends.add(arcs[k]);
      } else {
        lefts[end] = holders[k];
        treeOf[end] = tree;
        vias[end] = arcs[k];
        end += fresh;
      }
    }
    size = end;
  }

  /** Counts the nodes that a batch has visited and added, and so finds the trees that have died. */
  private void freeShutIn(int from, int to, int grown, SplittableRandom random) {
    for (int entry = grown; entry < size; entry++) {
      pending[treeOf[entry]]++;
    }
    for (int entry = from; entry < to; entry++) {
      if (--pending[treeOf[entry]] == 0 && states[treeOf[entry]] < MOST_EVICTIONS) {
        breakOut(entry, treeOf[entry], random);
      }
    }
  }

  /** Adds a right node to a tree, which may end a path. */
  private void reach(int entry, int slot, int right) {
    seen[right >>> 6] |= 1L << right;
    int tree = treeOf[entry];
    int holder = leftAt[right];
    if (holder == NONE) {
      states[tree] |= DONE;
      ends.add(Arc.of(entry, slot));
      return;
    }
    lefts[size] = holder;
    treeOf[size] = tree;
    vias[size++] = Arc.of(entry, slot);
    pending[tree]++;
  }

  /**
   * Lets a tree that has no free way out go on, for one eviction, from its last node or an
   * ancestor.
   */
  private void breakOut(int last, int tree, SplittableRandom random) {
    int best = NONE;
    int bestRating = NONE;
    int turn = random.nextInt(Integer.SIZE);
    for (int entry = last; bestRating < Prospects.BEST; entry = Arc.left(vias[entry])) {
      int left = lefts[entry];
      for (int rest = Integer.rotateRight(matchings.layer.slots(i, left), turn);
          rest != 0 && bestRating < Prospects.BEST;
          rest &= rest - 1) {
        int slot = (Integer.numberOfTrailingZeros(rest) + turn) & 31;
        int right = graph.head(left, slot);
        int rating =
            isSeen(right) ? NONE : prospects.rate(i, left, slot, via(entry), bestRating + 1);
        int holder = leftAt[right];
        if (rating > bestRating
            && (holder == NONE || prospects.canGrow(i, holder, Arc.of(left, slot)))) {
          best = Arc.of(entry, slot);
          bestRating = rating;
        }
      }
      if (vias[entry] == NONE) {
        break;
      }
    }
    if (best != NONE) {
      states[tree]++;
      reach(Arc.left(best), Arc.slot(best), graph.head(lefts[Arc.left(best)], Arc.slot(best)));
    }
  }

  /** Ends paths, for one eviction, at unmatched right nodes that no free arc has reached. */
  private void breakIn(SplittableRandom random) {
    BitSet near = new BitSet(lefts.length);
    if (graph instanceof TwoSidedGraph) {
      markNearTargets(near);
    } else {
      near.set(0, lefts.length); // Unmatched right nodes are everywhere.
    }
    // The same order each time would have two members take one edge from each other for ever.
    IntArrayList entries = entriesAmong(near);
    Shuffle.range(entries.buffer, 0, entries.size(), random);
    for (int wanted = Prospects.BEST; wanted >= 0; wanted--) {
      for (int k = 0; k < entries.size(); k++) {
        if (states[treeOf[entries.get(k)]] < MOST_EVICTIONS) {
          breakIn(entries.get(k), wanted);
        }
      }
    }
  }

  private void markNearTargets(BitSet near) {
    for (int right = 0; right < leftAt.length; right++) {
      if (leftAt[right] == NONE && !isSeen(right)) {
        for (int k = graph.tails(right, holders) - 1; k >= 0; k--) {
          near.set(holders[k]);
        }
      }
    }
  }

  private IntArrayList entriesAmong(BitSet near) {
    IntArrayList entries = new IntArrayList();
    for (int entry = 0; entry < size; entry++) {
      if (near.get(lefts[entry]) && states[treeOf[entry]] < DONE) {
        entries.add(entry);
      }
    }
    return entries;
  }

  private void breakIn(int entry, int wanted) {
    for (int slots = matchings.layer.slots(i, lefts[entry]); slots != 0; slots &= slots - 1) {
      int slot = Integer.numberOfTrailingZeros(slots);
      int right = graph.head(lefts[entry], slot);
      if (leftAt[right] == NONE
          && !isSeen(right)
          && prospects.rate(i, lefts[entry], slot, via(entry), wanted) >= wanted) {
        states[treeOf[entry]]++;
        reach(entry, slot, right);
        return;
      }
    }
  }

  private boolean isSeen(int right) {
    return (seen[right >>> 6] & 1L << right) != 0;
  }

  /** Returns the arc by which a tree came to one of its nodes. */
  private int via(int entry) {
    return vias[entry] == NONE ? NONE : Arc.of(lefts[Arc.left(vias[entry])], Arc.slot(vias[entry]));
  }

  private void commit(int from, int to) {
    synchronized (matchings) {
      for (int k = from; k < to; k++) {
        commit(ends.get(k));
      }
    }
  }

  /** Takes a path, if the nodes on it still hold what they did and no more edges are held. */
  private void commit(int end) {
    path.elementsCount = 0;
    int evictions = states[treeOf[Arc.left(end)]] - DONE;
    int holder = NONE;
    for (int via = end; via != NONE; via = vias[Arc.left(via)]) {
      int left = lefts[Arc.left(via)];
      evictions -= ~matchings.vacantSlots(i, left) >>> Arc.slot(via) & 1;
      if (evictions < 0 || leftAt[graph.head(left, Arc.slot(via))] != holder) {
        return;
      }
      path.add(Arc.of(left, Arc.slot(via)));
      holder = left;
    }
    if (matchings.slotAt[i][holder] == NONE) {
      matchings.augment(i, path.buffer, 0, path.size());
    }
  }
}
