package org.oscd.search.matching;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.oscd.search.growth.Graph;
import org.oscd.search.growth.Layer;
import org.oscd.search.growth.LayerSolver;
import org.oscd.search.run.Cancellation;
import org.oscd.search.run.Run;
import org.oscd.search.run.Shuffle;

/** Solves a layer by random walks, and negotiates over what they leave. */
public final class MatchingLayerSolver implements LayerSolver {
  /** An arc's head, set and claim, with its share of the tables for nodes and claims. */
  public static final int BYTES_PER_ARC = 16;

  /** A layer has stalled after this many rounds for each node with no new low, times the effort. */
  private static final long ROUNDS_PER_NODE = 20;

  private static final long ROUNDS_PER_REPORT = 1 << 17;

  @Override
  public Optional<int[][]> solve(Layer layer, int effort, SplittableRandom random, Run run) {
    Matchings matchings = new Matchings(layer);
    walk(matchings, random, run.cancellation());
    long arcs = Arrays.stream(matchings.graphs).mapToLong(Graph::arcCount).sum();
    long patience = effort * ROUNDS_PER_NODE * layer.members() * layer.graph(0).leftCount();
    Negotiation negotiation = new Negotiation(matchings, random);
    long rounds = 0;
    int fewest = matchings.unmatched();
    for (long deadline = patience;
        fewest > 0 && rounds < deadline && negotiation.serve(matchings.waiting.removeFirst()); ) {
      run.cancellation().check();
      run.countRounds(1);
      if (matchings.unmatched() < fewest) {
        fewest = matchings.unmatched();
        deadline = rounds + patience;
      }
      if (++rounds % ROUNDS_PER_REPORT == 0) {
        run.reporter()
            .report(layer.name(), arcs, 0, rounds, "negotiating, at best " + fewest + " unmatched");
      }
    }
    run.reporter()
        .report(
            layer.name(),
            arcs,
            0,
            rounds,
            fewest == 0 ? "solved" : "stalled, at best " + fewest + " unmatched");
    return fewest == 0 ? Optional.of(matchings.arcAt) : Optional.empty();
  }

  /**
   * In the first layer all members have one regular graph, so each finds a perfect matching in what
   * those before it left, and it pays to wait for that. Elsewhere the last members might not, so
   * all walk together.
   */
  private static void walk(
      Matchings matchings, SplittableRandom random, Cancellation cancellation) {
    Walks walks = new Walks(matchings, random, cancellation);
    Layer layer = matchings.layer;
    int[] order = IntStream.range(0, layer.graph(0).leftCount()).toArray();
    boolean inTurn = layer.isFirst() && !layer.claimsEnds();
    int together = inTurn ? 1 : layer.members();
    for (int first = 0; first < layer.members(); first += together) {
      Shuffle.range(order, 0, order.length, random);
      for (int left : order) {
        for (int member = first; member < first + together; member++) {
          matchings.waiting.addLast(Matchings.node(member, left));
        }
      }
      // The last but one member walks along cycles, and a short turn would make it lose its
      // direction.
      walks.run(inTurn ? 4 * order.length : 64, (inTurn ? 200L : 8L) * order.length);
    }
  }
}
