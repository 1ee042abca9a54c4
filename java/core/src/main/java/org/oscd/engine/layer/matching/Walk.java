package org.oscd.engine.layer.matching;

import static org.oscd.engine.layer.graph.Graph.NONE;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import java.util.SplittableRandom;
import org.oscd.engine.layer.claim.Claims;
import org.oscd.engine.layer.graph.Arc;
import org.oscd.engine.layer.graph.Bits;

/**
 * Lets the holes of both sides wander until they meet. A hole moves by taking an arc to a matched
 * node, whose old partner is then the hole. That reaches what no augmenting path does in a layer
 * with hardly an edge to spare.
 *
 * <p>Held claims soon shut a hole in, so it also makes <em>detours</em>: it evicts one arc, whose
 * two nodes then wander too. A detour that does not soon get back to the old number of holes is
 * undone. This is Seitz, Alava and Orponen's focused Metropolis search, but for the undoing.
 * Without that, a larger layer would need rarer evictions, and the time would grow with its square.
 *
 * <p>A hole is named by the {@linkplain Matchings#id id} of a left node, or by the complement of
 * that of a right one. The constants were found by trial on almost-orthogonal (10,6) to (18,10).
 */
final class Walk implements Matchings.Listener {
  /** A hole that has not been filled after so many moves lets the next one have a turn. */
  private static final int MOVES_PER_TURN = 1000;

  /** A detour may take so many moves. Short ones fail sooner, and so move most holes best. */
  private static final int MOVES_PER_DETOUR = 25;

  /** The last holes are those that need long detours. They share so many moves more. */
  private static final int MOVES_MORE_FOR_LAST_HOLES = 200;

  /** One move in so many may start a detour. The others only use free arcs, which is cheaper. */
  private static final int DETOUR_ODDS = 5;

  /**
   * If so many turns for each hole start at no new node, all holes are shut in. Turns are then
   * <em>bold</em>: a detour may evict any number of arcs, and is kept even if it does not get back.
   */
  private static final long STALE_TURNS_PER_HOLE = 20;

  private final Matchings matchings;
  private final SplittableRandom random;
  private final long[] keys = new long[Claims.MOST_KEYS];

  // The holes that wait for a turn, and those that move in this one. Some may be filled by now.
  private final IntArrayDeque waiting = new IntArrayDeque();
  private final IntHashSet queued = new IntHashSet();
  private final IntArrayList wandering = new IntArrayList();

  /** For each change on this detour, the id of a left node and the arc that it had before. */
  private final IntArrayList journal = new IntArrayList();

  /** The holes at which turns have started since a detour was last kept. */
  private final IntHashSet visited = new IntHashSet();

  private long staleTurns;

  /** The number of left holes, kept here to spare each move a sum over the members. */
  private int unmatched;

  Walk(Matchings matchings, SplittableRandom random) {
    this.matchings = matchings;
    this.random = random;
    unmatched = matchings.unmatched();
    for (int i = 0; i < matchings.layer.members(); i++) {
      Matching matching = matchings.member(i);
      for (int left : matching.left.holes()) {
        enqueue(Matchings.id(matching, left));
      }
      for (int right : matching.right.holes()) {
        enqueue(~Matchings.id(matching, right));
      }
    }
  }

  @Override
  public void released(Matching matching, int arc, int right) {
    int id = Matchings.id(matching, Arc.node(arc));
    journal.add(id, arc);
    wandering.add(id, ~Matchings.id(matching, right));
    unmatched++;
  }

  /** Gives the hole that has waited longest a turn, and returns the number of moves tried. */
  int turn() {
    assert unmatched == matchings.unmatched();
    wandering.elementsCount = 0;
    while (wandering.isEmpty()) {
      queued.remove(waiting.getFirst());
      wandering.add(waiting.removeFirst());
      dropFilled();
    }
    int before = unmatched;
    staleTurns = visited.add(wandering.get(0)) ? 0 : staleTurns + 1;
    boolean bold = staleTurns > STALE_TURNS_PER_HOLE * before;
    int length = MOVES_PER_DETOUR + MOVES_MORE_FOR_LAST_HOLES / before;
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

  /** Tries a random arc at a random hole, and undoes that if it leaves more than so many holes. */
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
    Side side = side(hole);
    int node = node(hole);
    int slots = evicting ? side.slots(node) : side.vacantSlots(node);
    if (slots == 0) {
      return false;
    }
    int slot = Bits.nth(slots, random.nextInt(Integer.bitCount(slots)));
    int arc = side.arc(node, slot);
    Matching matching = side.matching;
    int right = hole < 0 ? node : side.neighbour(node, slot);
    int displaced = hole < 0 ? Arc.node(arc) : matching.leftAt[right];
    if (displaced != NONE && !matching.left.isHole(displaced)) {
      if (!evicting && matchings.hasKeys && !matchings.areKeysFree(matching, arc, NONE, keys)) {
        return false;
      }
      matchings.release(matching, displaced);
    }
    take(matching, arc, right);
    journal.add(Matchings.id(matching, Arc.node(arc)), NONE);
    return true;
  }

  private void take(Matching matching, int arc, int right) {
    matchings.take(matching, arc, right);
    unmatched--;
  }

  /**
   * Goes back to where the journal had a size. Say hole u took its arc to r from v, and thereby
   * evicted w. The journal then has (v, its arc), (w, its arc) and (u, none). Read backwards, that
   * releases u, and gives w and v their arcs again. Each step restores a state that had no claim
   * twice, so none evicts. The releases add to the journal as all do, which is cut off in the end.
   */
  private void undo(int size) {
    for (int k = journal.size() - 2; k >= size; k -= 2) {
      Matching matching = matchings.matchingOf(journal.get(k));
      int arc = journal.get(k + 1);
      if (arc == NONE) {
        matchings.release(matching, Matchings.node(journal.get(k)));
      } else {
        take(matching, arc, matching.graph.head(Arc.node(arc), Arc.slot(arc)));
      }
    }
    journal.elementsCount = size;
  }

  /** Drops the wandering holes that have been filled, or that are listed twice. */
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
    if (isOpen(hole) && (hole > 0 || matchings.layer.graph(0).isSquare()) && queued.add(hole)) {
      waiting.addLast(hole);
    }
  }

  private boolean isOpen(int hole) {
    return side(hole).isHole(node(hole));
  }

  private Side side(int hole) {
    return hole < 0 ? matchings.matchingOf(~hole).right : matchings.matchingOf(hole).left;
  }

  private static int node(int hole) {
    return Matchings.node(hole < 0 ? ~hole : hole);
  }
}
