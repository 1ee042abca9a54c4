package org.oscd.search.matching;

import org.oscd.cube.Cube;
import org.oscd.search.Engine;
import org.oscd.search.growth.GrowthMethod;
import org.oscd.search.run.Settings;

/** The matching engine. */
public final class MatchingMethod extends GrowthMethod {
  public MatchingMethod(Settings settings) {
    super(settings, Engine.MATCHING, new MatchingLayerSolver());
  }

  @Override
  public int maxDimension() {
    return Cube.MAX_DIMENSION;
  }

  @Override
  public long bytes() {
    return bytes(MatchingLayerSolver.BYTES_PER_ARC);
  }

  @Override
  public boolean usesSolver() {
    return false;
  }
}
