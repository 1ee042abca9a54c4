package org.oscd.engine.layer.matching;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import java.util.SplittableRandom;
import org.oscd.cube.Cube;
import org.oscd.engine.layer.Arc;
import org.oscd.engine.layer.Graph;
import org.oscd.engine.layer.Layer;

/**
 * Lets the unmatched nodes of both sides, the <em>holes</em>, wander until they meet. A hole moves
 * by taking an arc whose far end is matched, and so reaches what no augmenting path does where a
 * layer has no edge to spare. Claims that are held soon shut it in, so it also makes <em>detours
 * </em>: it evicts one holder, whose holes wander too. A detour that does not get back to the old
 * number of holes is undone.
 *
 * <p>This is Seitz, Alava and Orponen's focused Metropolis search, but for the undoing. Without
 * that, evictions must be the rarer the larger the layer is, and the time is quadratic.
 */
final class Walk implements Matchings.Listener {
  private static final int MOVES_PER_TURN = 1000;

  /** Short detours move most holes best, but the last ones are those that need long ones. */
  private static final int MOVES_PER_DETOUR = 25;

  private static final int MOVES_MORE_FOR_LAST_HOLE = 200;

  /** One move in so many may start a detour. */
  private static final int DETOUR_ODDS = 5;

  /**
   * If so many turns for each unmatched node start at no new place, all holes are shut in. Turns
   * are then <em>bold</em>: a detour may evict any number, and is kept if it does not get back.
   */
  private static final long STALE_TURNS_PER_HOLE = 20;

  private static final int NONE = Graph.NONE;

  private final Matchings matchings;
  private final Layer layer;
  private final SplittableRandom random;
  private final long[] keys = new long[Layer.MOST_CLAIMS];
  private final int[] tails = new int[Cube.MAX_ROLLED_UP_DIMENSION];

  // A hole is a left node or the complement of a right one. Some may have been filled since.
  private final IntArrayDeque waiting = new IntArrayDeque();
  private final IntHashSet queued = new IntHashSet();
  private final IntArrayList wandering = new IntArrayList();

  /** For each change on this detour, a left node and the slot that it had before. */
  private final IntArrayList journal = new IntArrayList();

  /** The holes at which turns have started since a detour was last kept. */
  private final IntHashSet visited = new IntHashSet();

  private long staleTurns;
  private int unmatched;

  Walk(Matchings matchings, SplittableRandom random) {
    this.matchings = matchings;
    this.random = random;
    layer = matchings.layer;
    unmatched = matchings.unmatched();
    for (int i = 0; i < layer.members(); i++) {
      for (int left = 0; left < layer.graph(i).lefts(); left++) {
        enqueue(Matchings.node(i, left));
      }
      for (int right = 0; right < layer.graph(i).rights(); right++) {
        enqueue(~Matchings.node(i, right));
      }
    }
  }

  @Override
  public void released(int member, int left, int slot, int right) {
    journal.add(Matchings.node(member, left), slot);
    wandering.add(Matchings.node(member, left), ~Matchings.node(member, right));
    unmatched++;
  }

  /** Gives the hole that has waited longest a turn, and returns the number of moves tried. */
  int turn() {
    wandering.elementsCount = 0;
    while (wandering.isEmpty()) {
      queued.remove(waiting.getFirst());
      wandering.add(waiting.removeFirst());
      dropFilled();
    }
    int before = unmatched;
    staleTurns = visited.add(wandering.get(0)) ? 0 : staleTurns + 1;
    boolean bold = staleTurns > STALE_TURNS_PER_HOLE * before;
    int length = MOVES_PER_DETOUR + MOVES_MORE_FOR_LAST_HOLE / before;
    int moves = 0;
    while (moves++ < MOVES_PER_TURN && unmatched == before && !wandering.isEmpty()) {
      journal.elementsCount = 0;
      move(random.nextInt(DETOUR_ODDS) != 0 ? before : bold ? Integer.MAX_VALUE : before + 1);
      for (int k = 0; k < length && unmatched > before; k++, moves++) {
        move(unmatched);
      }
      if (unmatched > before && !bold) {
        undo(0);
      }
      dropFilled();
    }
    for (int k = 0; k < wandering.size(); k++) {
      enqueue(wandering.get(k));
    }
    if (unmatched > before) {
      visited.clear();
    }
    return moves;
  }

  /** Tries a random arc at a random hole, unless more than so many nodes are then unmatched. */
  private void move(int most) {
    int hole = pickHole();
    int kept = wandering.size();
    int mark = journal.size();
    if (!fill(hole, most > unmatched) || unmatched > most) {
      undo(mark);
      wandering.elementsCount = kept;
      wandering.add(hole);
    }
  }

  /** Takes a hole out of those that wander. */
  private int pickHole() {
    int hole;
    do {
      int place = random.nextInt(wandering.size());
      hole = wandering.get(place);
      wandering.set(place, wandering.get(wandering.size() - 1));
      wandering.elementsCount--;
    } while (!isOpen(hole));
    return hole;
  }

  /** Returns false if it has changed nothing, as the arc that it drew would cost an eviction. */
  private boolean fill(int hole, boolean evicting) {
    int i = Matchings.member(hole < 0 ? ~hole : hole);
    int arc =
        hole < 0
            ? arcInto(i, Matchings.left(~hole), evicting)
            : arcFrom(i, Matchings.left(hole), evicting);
    if (arc == NONE) {
      return false;
    }
    int left = Arc.left(arc);
    int slot = Arc.slot(arc);
    int displaced = hole < 0 ? left : matchings.leftAt[i][layer.graph(i).head(left, slot)];
    if (displaced != NONE && matchings.slotAt[i][displaced] != NONE) {
      if (!evicting && !matchings.areKeysFree(i, left, slot, NONE, keys)) {
        return false;
      }
      matchings.release(i, displaced);
    }
    take(i, left, slot);
    journal.add(Matchings.node(i, left), NONE);
    return true;
  }

  private int arcFrom(int i, int left, boolean evicting) {
    int slots = slots(i, left, evicting);
    if (slots == 0) {
      return NONE;
    }
    for (int skipped = random.nextInt(Integer.bitCount(slots)); skipped > 0; skipped--) {
      slots &= slots - 1;
    }
    return Arc.of(left, Integer.numberOfTrailingZeros(slots));
  }

  private int arcInto(int i, int right, boolean evicting) {
    Graph graph = layer.graph(i);
    int count = graph.tails(right, tails);
    int first = random.nextInt(count);
    int turn = random.nextInt(Integer.SIZE); // Several arcs may join the same two nodes.
    for (int k = first; k < first + count; k++) {
      int left = tails[k < count ? k : k - count];
      for (int rest = Integer.rotateRight(slots(i, left, evicting), turn);
          rest != 0;
          rest &= rest - 1) {
        int slot = (Integer.numberOfTrailingZeros(rest) + turn) & 31;
        if (graph.head(left, slot) == right) {
          return Arc.of(left, slot);
        }
      }
    }
    return NONE;
  }

  private int slots(int i, int left, boolean evicting) {
    return evicting ? layer.slots(i, left) : matchings.vacantSlots(i, left);
  }

  private void take(int i, int left, int slot) {
    matchings.take(i, left, slot, layer.graph(i).head(left, slot));
    unmatched--;
  }

  /** Goes back to where the journal had a size. The holes that this opens again wander on. */
  private void undo(int size) {
    for (int k = journal.size() - 2; k >= size; k -= 2) {
      int node = journal.get(k);
      int slot = journal.get(k + 1);
      if (slot == NONE) {
        matchings.release(Matchings.member(node), Matchings.left(node));
      } else {
        take(Matchings.member(node), Matchings.left(node), slot);
      }
    }
    journal.elementsCount = size;
  }

  /** Also drops repeats. */
  private void dropFilled() {
    int count = wandering.size();
    wandering.elementsCount = 0;
    for (int k = 0; k < count; k++) {
      int hole = wandering.buffer[k];
      if (isOpen(hole) && !wandering.contains(hole)) {
        wandering.add(hole);
      }
    }
  }

  /**
   * Where there are more right nodes than left ones, those need not be matched. No hole waits
   * twice, or those that are shut in together would soon fill the queue.
   */
  private void enqueue(int hole) {
    Graph graph = layer.graph(0);
    if (isOpen(hole) && (hole > 0 || graph.lefts() == graph.rights()) && queued.add(hole)) {
      waiting.addLast(hole);
    }
  }

  private boolean isOpen(int hole) {
    return hole < 0
        ? matchings.leftAt[Matchings.member(~hole)][Matchings.left(~hole)] == NONE
        : matchings.slotAt[Matchings.member(hole)][Matchings.left(hole)] == NONE;
  }
}
