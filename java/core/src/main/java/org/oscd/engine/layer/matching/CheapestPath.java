package org.oscd.engine.layer.matching;

import static org.oscd.engine.layer.graph.Graph.NONE;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.oscd.engine.layer.claim.Claims;
import org.oscd.engine.layer.graph.Arc;
import org.oscd.engine.layer.graph.Bits;

/**
 * Finds a cheapest augmenting path from one left hole, by Dijkstra's algorithm from both ends. An
 * arc costs {@link #EVICTION} for each of its claims that someone holds, and the {@link Surcharges}
 * on all its claims.
 *
 * <p>The forward half labels left nodes with the cost of getting to them. The backward half labels
 * right nodes with the cost of going on to a right hole. A matched pair with both labels joins the
 * two halves to a path. The cheapest so far is the best once the costs that the halves have got to
 * add up to its own.
 */
final class CheapestPath {
  /** The price of a claim that someone holds. It is the unit of all other prices. */
  static final int EVICTION = 100;

  /** Higher costs count as this, which bounds the number of buckets. No useful path is so dear. */
  private static final int CEILING = 4095;

  /**
   * The backward half starts only when the forward one has this many entries, and four more for
   * each right hole. Most searches in a small layer end before that, and it would only slow them.
   */
  private static final int HEAD_START = 64;

  private final Matchings matchings;
  private final Surcharges surcharges;
  private final SplittableRandom random;
  private final long[] keys = new long[Claims.MOST_KEYS];
  private final Half forward;
  private final Half backward;

  /** The number of this search. A label counts only if it is stamped with it. */
  private int stamp;

  private int source;

  // The cheapest path so far: its cost, and the arc and nodes that join its halves. It runs from
  // the source to the left node, over the arc if there is one, and from the right node to a hole.
  private int bound;
  private int lastLeft;
  private int middleArc;
  private int firstRight;

  CheapestPath(Matchings matchings, Surcharges surcharges, SplittableRandom random) {
    this.matchings = matchings;
    this.surcharges = surcharges;
    this.random = random;
    forward = new Half(matchings.member(0).left, matchings.layer.mostNodes());
    backward = new Half(matchings.member(0).right, matchings.layer.mostNodes());
  }

  /**
   * Lists the arcs of a cheapest path from a hole, or none if every path costs the limit or more.
   */
  void find(Matching matching, int hole, int limit, IntArrayList path) {
    stamp++;
    source = hole;
    bound = limit;
    lastLeft = NONE;
    forward.clear(matching.left);
    backward.clear(matching.right);
    forward.label(hole, 0, NONE);
    int headStart = HEAD_START + 4 * matching.right.holesAtMost();
    boolean bothWays = false;
    for (boolean open = true; open; ) {
      if (!bothWays && forward.entries() > headStart) {
        bothWays = true;
        for (int right : matching.right.holes()) {
          backward.label(right, 0, NONE);
        }
      }
      open =
          (bothWays && 2 * backward.entries() < forward.entries())
              ? backward.advance()
              : forward.advance();
    }
    path.elementsCount = 0;
    if (lastLeft != NONE) {
      forward.addPath(lastLeft, path);
      Forest.reverse(path, 0);
      if (middleArc != NONE) {
        path.add(middleArc);
      }
      backward.addPath(firstRight, path);
    }
  }

  /** Returns the price of an arc, unless that is plainly at least so much. */
  private int price(Matching matching, int arc, int pending, int enough) {
    int price = surcharges.get(Matchings.slotKey(arc));
    if (matchings.hasKeys && price < enough) {
      int count = matchings.keys(matching, arc, pending, keys);
      // If the chain may not have the ends that this arc would give it, its other arc is evicted.
      price += count == Claims.FORBIDDEN ? EVICTION : 0;
      count = count == Claims.FORBIDDEN ? matchings.ownKeys(matching, arc, keys) : count;
      for (int k = 0; k < count; k++) {
        price += surcharges.get(keys[k]) + (matchings.isHeld(keys[k]) ? EVICTION : 0);
      }
    }
    return price;
  }

  /** The search from one end. Its queue has a first-in-first-out bucket for each cost. */
  private final class Half {
    private Side side;

    // For each node: the stamp of its label, its cost, and the node and slot that it is reached by.
    private final int[] stamps;
    private final int[] costs;
    private final int[] links;

    /** An entry is a node; or the complement of a node, if its held slots are yet to be tried. */
    private final IntArrayList entryNodes = new IntArrayList();

    // The buckets are linked lists of entries. Entry 0 stands for none.
    private final IntArrayList nextEntries = new IntArrayList();
    private final int[] firstEntries = new int[CEILING + 1];
    private final int[] lastEntries = new int[CEILING + 1];
    private int dearest;

    /** Every entry that costs less than this has been expanded. */
    private int radius;

    /** The costs of the nodes whose held slots are yet to be tried, in rising order. */
    private final IntArrayDeque putOff = new IntArrayDeque();

    Half(Side side, int nodes) {
      this.side = side;
      stamps = new int[nodes];
      costs = new int[nodes];
      links = new int[nodes];
    }

    void clear(Side newSide) {
      side = newSide;
      Arrays.fill(firstEntries, 0, dearest + 1, 0);
      entryNodes.elementsCount = 1;
      nextEntries.elementsCount = 1;
      dearest = 0;
      radius = 0;
      putOff.clear();
    }

    /** Returns a cost below which every node has had all its slots tried. */
    int settled() {
      return putOff.isEmpty() ? radius : putOff.getFirst();
    }

    int entries() {
      return entryNodes.size();
    }

    void label(int node, int cost, int link) {
      stamps[node] = stamp;
      costs[node] = cost;
      links[node] = link;
      enqueue(node, cost);
    }

    private void enqueue(int node, int cost) {
      int entry = entryNodes.size();
      entryNodes.add(node);
      nextEntries.add(0);
      if (firstEntries[cost] == 0) {
        firstEntries[cost] = entry;
      } else {
        nextEntries.buffer[lastEntries[cost]] = entry;
      }
      lastEntries[cost] = entry;
      dearest = Math.max(dearest, cost);
    }

    /** Expands the cheapest entry. Returns false once no cheaper path can be found. */
    boolean advance() {
      while (radius <= dearest && firstEntries[radius] == 0) {
        radius++;
      }
      if (radius > dearest || radius >= bound || forward.radius + backward.settled() >= bound) {
        return false;
      }
      int node = entryNodes.buffer[firstEntries[radius]];
      firstEntries[radius] = nextEntries.buffer[firstEntries[radius]];
      if (node < 0) {
        putOff.removeFirst();
        relax(~node, side.slots(~node) & ~side.vacantSlots(~node));
      } else if (costs[node] == radius) {
        relax(node, side.vacantSlots(node));
        // Most slots are held, and most searches end before it comes to paying for those.
        if (matchings.layer.claims().sharesSlots() && radius + EVICTION < bound) {
          putOff.addLast(radius);
          enqueue(~node, Math.min(radius + EVICTION, CEILING));
        }
      }
      return true;
    }

    /** Tries some slots of a node, from a random one on, at the cost of the radius so far. */
    private void relax(int node, int slots) {
      boolean several = (slots & (slots - 1)) != 0;
      int start = several ? random.nextInt(Integer.SIZE - Integer.numberOfLeadingZeros(slots)) : 0;
      int pending = matchings.hasKeys ? arc(links[node]) : NONE;
      for (int rest = slots; rest != 0 && radius < bound; ) {
        int slot = Bits.firstFrom(rest, start);
        rest &= ~(1 << slot);
        int far = side.neighbour(node, slot);
        int next = side.partner(far);
        int known = next != NONE && stamps[next] == stamp ? Math.min(bound, costs[next]) : bound;
        if (known > radius) {
          int arc = side.arc(node, slot);
          int cost = Math.min(CEILING, radius + price(side.matching, arc, pending, known - radius));
          if (cost < known) {
            arrive(Arc.of(node, slot), far, next, cost);
          }
        }
      }
    }

    /** Labels the partner of a far node, and notes a path if that makes a cheaper one. */
    private void arrive(int link, int far, int next, int cost) {
      boolean isForward = this == forward;
      if (next == NONE) {
        if (isForward || far == source) {
          join(cost, isForward ? Arc.node(link) : far, arc(link), isForward ? far : Arc.node(link));
        }
        return;
      }
      label(next, cost, link);
      Half other = isForward ? backward : forward;
      if (other.stamps[far] == stamp && cost + other.costs[far] < bound) {
        int total = cost + other.costs[far] + priceOfEnds(arc(link), other.arc(other.links[far]));
        if (total < bound) {
          join(total, isForward ? next : far, NONE, isForward ? far : next);
        }
      }
    }

    /**
     * Returns what two arcs of a path cost together, beyond what each costs alone. If the halves
     * meet at a chain that has stopped, each gives it one new end, and so neither has paid for the
     * pair of ends. Unpaid, such paths would look cheap just where they evict.
     */
    private int priceOfEnds(int arc, int otherArc) {
      return price(side.matching, arc, otherArc, CEILING)
          - price(side.matching, arc, NONE, CEILING);
    }

    private void join(int cost, int left, int arc, int right) {
      bound = cost;
      lastLeft = left;
      middleArc = arc;
      firstRight = right;
    }

    private int arc(int link) {
      return link == NONE ? NONE : side.arc(Arc.node(link), Arc.slot(link));
    }

    /** Adds the arcs from a node back to where this half started. An unlabelled hole has none. */
    void addPath(int node, IntArrayList path) {
      for (int at = node; stamps[at] == stamp && links[at] != NONE; at = Arc.node(links[at])) {
        path.add(arc(links[at]));
      }
    }
  }
}
