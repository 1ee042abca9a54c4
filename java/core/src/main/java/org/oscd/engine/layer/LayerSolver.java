package org.oscd.engine.layer;

import java.util.Optional;
import java.util.SplittableRandom;
import org.oscd.engine.Run;

/** A way to solve one layer. */
public interface LayerSolver {
  /**
   * Returns a choice, or nothing if the layer has none or the budget ran out.
   *
   * @param effort from 1 up; the budget grows with it
   */
  Optional<byte[][]> solve(Layer layer, int effort, SplittableRandom random, Run run, Pace pace);
}
