package org.oscd.engine.layer.matching;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.oscd.engine.layer.Arc;
import org.oscd.engine.layer.Graph;
import org.oscd.engine.layer.Layer;

/**
 * Augments along cheapest paths, on which an arc may take claims from others at a price. Each such
 * eviction makes its claim dearer for a while, so that quarrels move on (McMurchie and Ebeling's
 * PathFinder, which routes wires that way).
 */
final class Negotiation implements Matchings.Listener {
  /** The price of a claim that someone holds. */
  private static final int PRICE = 100;

  /**
   * Only one search in this many may cost two evictions or more. The others cannot add to the
   * number of unmatched nodes, without which that number never comes down on a tight layer.
   */
  private static final int RESTRAINT = 30;

  /** Searches that fail after visiting so many nodes each are too dear to repeat while waiting. */
  private static final int LARGE_SEARCH = 100_000;

  private static final int CEILING = 4095;
  private static final int NONE = Graph.NONE;

  private final Matchings matchings;
  private final Layer layer;
  private final SplittableRandom random;
  private final Surcharges surcharges;
  private final long[] keys = new long[Layer.MOST_CLAIMS];

  /** The unmatched left nodes, less the one that is being served. */
  private final IntArrayDeque waiting = new IntArrayDeque();

  // Dijkstra's search over right nodes, with a first-in-first-out bucket for each cost.
  private final int[] stamps;
  private final int[] costs;
  private final int[] vias;
  private final int[] bucketFirst = new int[CEILING + 1];
  private final int[] bucketLast = new int[CEILING + 1];

  /** A right node; or the complement of a left node, whose held slots are yet to be tried. */
  private final IntArrayList entryNode = new IntArrayList();

  private final IntArrayList entryNext = new IntArrayList();
  private final IntArrayList path = new IntArrayList();
  private int stamp;
  private int dearest;
  private int bound;
  private int target;

  /** How many nodes the searches have visited since one last found a path. */
  private long fruitless;

  Negotiation(Matchings matchings, SplittableRandom random) {
    this.matchings = matchings;
    this.random = random;
    layer = matchings.layer;
    surcharges = new Surcharges(layer.nodes());
    int rights = 0;
    for (int i = 0; i < layer.members(); i++) {
      rights = Math.max(rights, layer.graph(i).rights());
      for (int left = 0; left < layer.graph(i).lefts(); left++) {
        if (matchings.slotAt[i][left] == NONE) {
          waiting.addLast(Matchings.node(i, left));
        }
      }
    }
    stamps = new int[rights];
    costs = new int[rights];
    vias = new int[rights];
  }

  @Override
  public void evicted(int node, long claim) {
    waiting.addLast(node);
    surcharges.raise(claim);
  }

  /**
   * Finds the node that has waited longest an arc, or sends it back to the queue. Returns false if
   * its member has no matching at any price.
   */
  boolean serve() {
    surcharges.age(waiting.size());
    int node = waiting.removeFirst();
    int i = Matchings.member(node);
    int source = Matchings.left(node);
    boolean generous =
        random.nextInt(RESTRAINT) == 0 || fruitless > LARGE_SEARCH * (waiting.size() + 1L);
    search(i, source, generous ? Integer.MAX_VALUE : 2 * PRICE);
    if (target == NONE) {
      waiting.addLast(node);
      fruitless += entryNode.size();
      return !generous;
    }
    fruitless = 0;
    path.elementsCount = 0;
    for (int arc = vias[target]; arc != NONE; arc = via(i, Arc.left(arc))) {
      path.add(arc);
    }
    matchings.augment(i, path.buffer, 0, path.size());
    return true;
  }

  /** Returns the arc by which the search has taken a left node's right one; none for the source. */
  private int via(int i, int left) {
    int slot = matchings.slotAt[i][left];
    return slot == NONE ? NONE : vias[layer.graph(i).head(left, slot)];
  }

  private void search(int i, int source, int limit) {
    stamp++;
    bound = limit;
    target = NONE;
    entryNode.elementsCount = 1; // Entry 0 ends a bucket.
    entryNext.elementsCount = 1;
    dearest = 0;
    expand(i, source, 0, NONE);
    for (int cost = 0; cost <= dearest && cost < bound; cost++) {
      for (int entry = bucketFirst[cost];
          entry != 0 && cost < bound;
          entry = entryNext.buffer[entry]) {
        int node = entryNode.buffer[entry];
        if (node < 0) {
          relax(
              i,
              ~node,
              layer.slots(i, ~node) & ~matchings.vacantSlots(i, ~node),
              cost,
              via(i, ~node));
        } else if (costs[node] == cost) {
          expand(i, matchings.leftAt[i][node], cost, vias[node]);
        }
      }
    }
    Arrays.fill(bucketFirst, 0, dearest + 1, 0);
  }

  /** Most slots are held, and most searches end before it comes to paying for those. */
  private void expand(int i, int left, int reached, int via) {
    relax(i, left, matchings.vacantSlots(i, left), reached, via);
    if (layer.isPlain() && reached + PRICE < bound) {
      enqueue(~left, Math.min(reached + PRICE, CEILING));
    }
  }

  /** Tries some slots of a left node, from a random one on. */
  private void relax(int i, int left, int slots, int reached, int via) {
    Graph graph = layer.graph(i);
    int turn =
        (slots & (slots - 1)) == 0
            ? 0
            : random.nextInt(Integer.SIZE - Integer.numberOfLeadingZeros(slots));
    for (int rest = Integer.rotateRight(slots, turn);
        rest != 0 && reached < bound;
        rest &= rest - 1) {
      int slot = (Integer.numberOfTrailingZeros(rest) + turn) & 31;
      int right = graph.head(left, slot);
      int known = stamps[right] == stamp ? Math.min(bound, costs[right]) : bound;
      int cost = known <= reached ? known : price(i, left, slot, via, reached, known);
      if (cost < known) {
        stamps[right] = stamp;
        costs[right] = cost;
        vias[right] = Arc.of(left, slot);
        if (matchings.leftAt[i][right] == NONE) {
          bound = cost;
          target = right;
        } else {
          enqueue(right, cost);
        }
      }
    }
  }

  /**
   * Returns the cost of a path that goes on by an arc, unless that is plainly no better than known.
   */
  private int price(int i, int left, int slot, int via, int reached, int known) {
    int cost = reached + (layer.isPlain() ? surcharges.get(Matchings.slotKey(left, slot)) : 0);
    if (matchings.hasKeys && cost < known) {
      int own = layer.claims(i, left, slot, NONE, keys);
      cost += price(0, own);
      int other = cost < known ? matchings.otherEnd(i, left, slot, via) : NONE;
      if (other != NONE) {
        int all = layer.claims(i, left, slot, other, keys);
        cost += all == NONE ? PRICE : price(own, all); // Ends that may not be cost the other arc.
      }
    }
    return Math.min(cost, CEILING);
  }

  private int price(int from, int to) {
    int price = 0;
    for (int k = from; k < to; k++) {
      price += surcharges.get(keys[k]) + (matchings.holders.isHeld(keys[k]) ? PRICE : 0);
    }
    return price;
  }

  private void enqueue(int node, int cost) {
    int entry = entryNode.size();
    entryNode.add(node);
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
