package org.oscd.search.matching;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.oscd.search.growth.Graph;

/**
 * Augments along cheapest paths, on which an arc may take claims from others at a price. Each such
 * eviction makes its claim dearer for a while, so that quarrels move on (McMurchie and Ebeling's
 * PathFinder, which routes wires that way).
 */
final class Negotiation {
  /** The price of a claim that someone holds. */
  private static final int PRICE = 100;

  /** What each eviction adds to the price of its claim. */
  private static final int STEP = 25;

  /**
   * All such surcharges fall by a quarter after this many searches for each unmatched node. Any
   * sooner, and a node would find its quarrel forgotten each time its turn came.
   */
  private static final int DECAY = 10;

  private static final int LEAST_DECAY_INTERVAL = 60;

  /**
   * Only one search in this many may cost two evictions or more. The others cannot add to the
   * number of unmatched nodes, without which that number never comes down on a tight layer.
   */
  private static final int RESTRAINT = 30;

  private static final int CEILING = 4095;
  private static final int NONE = Graph.NONE;

  private final Matchings matchings;
  private final SplittableRandom random;
  private final IntArrayList surcharged = new IntArrayList();
  private int[] history;

  // Dijkstra's search over right nodes, with a first-in-first-out bucket for each cost.
  private final int[] stamps;
  private final int[] costs;
  private final int[] viaArc;
  private final int[] viaLeft;
  private final int[] bucketFirst = new int[CEILING + 1];
  private final int[] bucketLast = new int[CEILING + 1];
  private final IntArrayList entryNode = new IntArrayList();
  private final IntArrayList entryNext = new IntArrayList();
  private final IntArrayList path = new IntArrayList();
  private int stamp;
  private long sinceDecay;
  private int dearest;
  private int bound;

  Negotiation(Matchings matchings, SplittableRandom random) {
    this.matchings = matchings;
    this.random = random;
    history = new int[matchings.holders.length];
    int nodes = matchings.graphs[0].rightCount();
    stamps = new int[nodes];
    costs = new int[nodes];
    viaArc = new int[nodes];
    viaLeft = new int[nodes];
    matchings.onEviction(this::raise);
  }

  /**
   * Finds a waiting node an arc, or sends it back to the queue. Returns false if its member has no
   * matching at any price.
   */
  boolean serve(int node) {
    int i = Matchings.member(node);
    int source = Matchings.left(node);

    stamp++;
    if (++sinceDecay >= Math.max(LEAST_DECAY_INTERVAL, (long) DECAY * matchings.unmatched())) {
      sinceDecay = 0;
      decay();
    }
    boolean generous = random.nextInt(RESTRAINT) == 0;
    bound = generous ? Integer.MAX_VALUE : 2 * PRICE;
    int target = search(i, source);
    if (target == NONE) {
      matchings.waiting.addLast(node);
      return !generous;
    }

    path.clear();
    for (int right = target; ; ) {
      int left = viaLeft[right];
      path.add(left, viaArc[right]);
      if (left == source) {
        break;
      }
      right = matchings.graphs[i].head(matchings.arcAt[i][left]);
      matchings.release(i, left);
    }
    for (int k = 0; k < path.size(); k += 2) {
      matchings.take(i, path.get(k), path.get(k + 1));
    }
    return true;
  }

  private void raise(int claim) {
    if (claim >= history.length) {
      history = Arrays.copyOf(history, matchings.holders.length);
    }
    if (history[claim] == 0) {
      surcharged.add(claim);
    }
    history[claim] += STEP;
  }

  private void decay() {
    for (int k = 0; k < surcharged.size(); k++) {
      history[surcharged.get(k)] = history[surcharged.get(k)] * 3 / 4;
    }
    surcharged.removeAll((int claim) -> history[claim] == 0);
  }

  private int search(int i, int source) {
    int[] leftAt = matchings.leftAt[i];
    entryNode.elementsCount = 1; // Entry 0 ends a bucket.
    entryNext.elementsCount = 1;
    dearest = 0;
    int target = expand(i, source, 0, NONE);
    for (int cost = 0; cost <= dearest && cost < bound; cost++) {
      for (int entry = bucketFirst[cost];
          entry != 0 && cost < bound;
          entry = entryNext.buffer[entry]) {
        int right = entryNode.buffer[entry];
        if (costs[right] == cost) {
          target = expand(i, leftAt[right], cost, target);
        }
      }
    }
    Arrays.fill(bucketFirst, 0, dearest + 1, 0);
    return target;
  }

  /** Relaxes the arcs of a left node, and returns the cheapest unmatched right node so far. */
  private int expand(int i, int left, int reached, int best) {

    Graph graph = matchings.graphs[i];
    int[] holders = matchings.holders;
    int[] leftAt = matchings.leftAt[i];
    int target = best;
    int first = graph.firstArc(left);
    int degree = graph.firstArc(left + 1) - first;
    int turn = degree == 0 ? 0 : random.nextInt(degree);
    for (int index = 0; index < degree; index++) {
      int arc = first + (index + turn < degree ? index + turn : index + turn - degree);
      int right = graph.head(arc);
      int known = stamps[right] == stamp ? Math.min(bound, costs[right]) : bound;
      if (known <= reached) {
        continue;
      }
      int cost = reached;
      for (int k = 0; k < graph.width(); k++) {
        int claim = graph.claim(arc, k);
        if (claim == NONE) {
          break;
        }
        cost += history[claim] + (holders[claim] == 0 ? 0 : PRICE);
      }
      if (cost < known && matchings.claimsEnds()) {
        cost += priceOfEnds(i, left, arc);
      }
      cost = Math.min(cost, CEILING);
      if (cost < known) {
        stamps[right] = stamp;
        costs[right] = cost;
        viaArc[right] = arc;
        viaLeft[right] = left;
        if (leftAt[right] == NONE) {
          bound = cost;
          target = right;
        } else {
          enqueue(right, cost);
        }
      }
    }
    return target;
  }

  /** Prices the new ends that a chain would have, as far as the path so far shows them. */
  private int priceOfEnds(int i, int left, int arc) {
    Graph graph = matchings.graphs[i];
    int bottom;
    int top;
    if (left < graph.firstChain()) {
      bottom = graph.set(arc);
      top = matchings.newTop(i, graph.head(arc));
    } else {
      // The top of a chain that had stopped is reached through its bottom.
      boolean stopped = matchings.leftAt[i][left] == left;
      bottom = stopped ? graph.set(viaArc[left]) : matchings.newBottom(i, left);
      top = graph.set(arc);
    }
    int price = 0;
    for (int image = 0;
        bottom != NONE && top != NONE && image < matchings.layer.images(i);
        image++) {
      int claim = matchings.endsClaim(bottom, top, image);
      if (claim != NONE) {
        price +=
            (claim < history.length ? history[claim] : 0)
                + (matchings.holders[claim] == 0 ? 0 : PRICE);
      }
    }
    return price;
  }

  private void enqueue(int right, int cost) {
    int entry = entryNode.size();
    entryNode.add(right);
    entryNext.add(0);
    if (bucketFirst[cost] == 0) {
      bucketFirst[cost] = entry;
    } else {
      entryNext.buffer[bucketLast[cost]] = entry;
    }
    bucketLast[cost] = entry;
    dearest = Math.max(dearest, cost);
  }
}
