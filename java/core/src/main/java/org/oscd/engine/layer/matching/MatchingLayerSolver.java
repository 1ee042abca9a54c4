package org.oscd.engine.layer.matching;

import java.util.Optional;
import java.util.SplittableRandom;
import org.oscd.cube.Cube;
import org.oscd.engine.Run;
import org.oscd.engine.Searcher.Threading;
import org.oscd.engine.layer.Layer;
import org.oscd.engine.layer.LayerSolver;
import org.oscd.engine.layer.Pace;

/** The matching engine's way to solve a layer. */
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
      Layer layer, int effort, SplittableRandom random, Run run, Pace pace) {
    return Sweeping.solve(layer, effort, random, run, pace);
  }
}
