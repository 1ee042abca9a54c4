package org.oscd.engine.layer.matching;

import org.oscd.cube.Cube;
import org.oscd.engine.Settings;
import org.oscd.engine.layer.GrowthMethod;
import org.oscd.search.Engine;

/** The matching engine. */
public final class MatchingMethod extends GrowthMethod {
  /** In smaller cubes a search that takes long is one that needs luck, so seeds race. */
  private static final int SHARED_FROM = 20;

  public MatchingMethod(Settings settings) {
    super(settings, Engine.MATCHING, MatchingLayerSolver::solve);
  }

  @Override
  public int maxDimension() {
    return maxDimension(Cube.MAX_ROLLED_UP_DIMENSION);
  }

  @Override
  public long bytes() {
    return bytes(0);
  }

  @Override
  public boolean usesSolver() {
    return false;
  }

  @Override
  public boolean sharesThreads() {
    return problem().n() >= SHARED_FROM;
  }
}
