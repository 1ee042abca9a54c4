package org.oscd.search.matching;

import com.carrotsearch.hppc.IntArrayDeque;
import java.util.SplittableRandom;
import org.oscd.cube.Cube;
import org.oscd.search.growth.Graph;
import org.oscd.search.run.Cancellation;

/**
 * Augments by random walks, as in cuckoo hashing: an unmatched node takes an arc whose claims are
 * free, and the node that it displaces walks on. With f right nodes unmatched out of N a walk takes
 * about N / f steps, so a member is done in N log N (Goel, Kapralov and Khanna).
 */
final class Walks {

  private final Matchings matchings;
  private final SplittableRandom random;
  private final Cancellation cancellation;
  private final int[] options;

  Walks(Matchings matchings, SplittableRandom random, Cancellation cancellation) {
    this.matchings = matchings;
    this.random = random;
    this.cancellation = cancellation;
    options = new int[4 * Cube.MAX_DIMENSION];
  }

  /**
   * Walks the waiting nodes in turn, until all are matched or none has been for {@code patience}
   * steps. One that is shut in by other members' claims is mostly set free by their walks.
   */
  void run(int stepsPerTurn, long patience) {
    IntArrayDeque waiting = matchings.waiting;

    long idle = 0;
    while (!waiting.isEmpty() && idle < patience) {
      cancellation.check();
      idle = walk(waiting.removeFirst(), stepsPerTurn) ? 0 : idle + stepsPerTurn;
    }
  }

  private boolean walk(int node, int steps) {
    int i = Matchings.member(node);
    int left = Matchings.left(node);
    Graph graph = matchings.graphs[i];

    int[] leftAt = matchings.leftAt[i];
    int lost = Graph.NONE;
    for (int step = 0; step < steps; step++) {
      int count = 0;
      for (int arc = graph.firstArc(left), end = graph.firstArc(left + 1); arc < end; arc++) {
        if (arc != lost && matchings.isFree(i, left, arc)) {
          if (leftAt[graph.head(arc)] == Graph.NONE) {
            matchings.take(i, left, arc);
            return true;
          }
          options[count++] = arc;
        }
      }
      if (count == 0 && (lost == Graph.NONE || !matchings.isFree(i, left, lost))) {
        break;
      }
      int arc = count == 0 ? lost : options[count == 1 ? 0 : random.nextInt(count)];
      int displaced = leftAt[graph.head(arc)];
      lost = matchings.arcAt[i][displaced];
      matchings.release(i, displaced);
      matchings.take(i, left, arc);
      left = displaced;
    }
    matchings.waiting.addLast(Matchings.node(i, left));
    return false;
  }
}
