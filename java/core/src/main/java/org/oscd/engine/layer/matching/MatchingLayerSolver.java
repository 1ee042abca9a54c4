package org.oscd.engine.layer.matching;

import java.util.Optional;
import java.util.SplittableRandom;
import org.oscd.cube.Cube;
import org.oscd.engine.Event.State;
import org.oscd.engine.Run;
import org.oscd.engine.Searcher.Threading;
import org.oscd.engine.layer.Layer;
import org.oscd.engine.layer.LayerSolver;
import org.oscd.engine.layer.TimeEstimate;
import org.oscd.engine.layer.graph.Arc;
import org.oscd.machine.Context;

/**
 * The matching engine's way to solve a layer. It keeps a partial matching for each member, in
 * {@link Matchings}, and completes them by methods that are each slower and stronger than the one
 * before: {@link Greedy}, {@link Sweep}, {@link Negotiation} and {@link Walk}. A first layer with
 * no edge to spare goes to {@link Recolouring} in place of the sweeps.
 */
public final class MatchingLayerSolver implements LayerSolver {
  /** In smaller cubes a search that takes long is one that needs luck, so seeds race. */
  private static final int SHARED_FROM = 20;

  @Override
  public int maxDimension() {
    return Cube.MAX_ROLLED_UP_DIMENSION;
  }

  @Override
  public int bytesPerArc() {
    return 0;
  }

  @Override
  public Threading threading(int n) {
    return n >= SHARED_FROM ? Threading.SHARE : Threading.RACE;
  }

  @Override
  public Optional<byte[][]> solve(
      Layer layer, int effort, SplittableRandom random, Run run, TimeEstimate estimate) {
    LayerProgress progress = new LayerProgress(layer, run, estimate);
    Matchings matchings =
        Recolouring.suits(layer)
            ? recoloured(layer, random, run.context(), progress)
            : swept(layer, random, run.context(), progress);
    int fewest = new Endgame(matchings, random, progress).play(effort);
    progress.report(fewest, fewest == 0 ? State.SOLVED : State.STALLED);
    return fewest == 0 ? Optional.of(matchings.slots()) : Optional.empty();
  }

  private static Matchings swept(
      Layer layer, SplittableRandom random, Context context, LayerProgress progress) {
    Matchings matchings = new Matchings(layer, context);
    new Sweeping(matchings, random, context, progress).run();
    return matchings;
  }

  /** Where a diamond is left, taking its second chain evicts an arc of the first. */
  private static Matchings recoloured(
      Layer layer, SplittableRandom random, Context context, LayerProgress progress) {
    Matchings split = swept(layer.slotsOnly(), random, context, progress);
    if (new Endgame(split, random, progress).play(1) > 0) {
      return swept(
          layer, random, context, progress); // Only threads can get in each other's way so.
    }
    byte[][] slots = Recolouring.solve(layer, split.slots(), random, context, progress);
    Matchings matchings = new Matchings(layer, context);
    for (int i = 0; i < slots.length; i++) {
      for (int left = 0; left < slots[i].length; left++) {
        context.check();
        matchings.take(
            matchings.member(i),
            Arc.of(left, slots[i][left]),
            layer.graph(i).head(left, slots[i][left]));
      }
    }
    return matchings;
  }
}
