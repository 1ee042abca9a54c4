package org.oscd.engine.layer;

import java.util.Optional;
import java.util.SplittableRandom;
import org.oscd.engine.Run;
import org.oscd.engine.Searcher.Threading;

/** A way to solve one layer. */
public interface LayerSolver {
  /** Returns the largest n that it takes. */
  int maxDimension();

  /** Returns the memory that it needs for each arc of each member. */
  int bytesPerArc();

  /** Returns what a search of Q_n does best with several threads. */
  Threading threading(int n);

  /**
   * Returns for each member and left node the slot that it takes; or nothing if the layer has no
   * solution, or none was found within the budget.
   *
   * @param effort from 1 up; the budget grows with it
   */
  Optional<byte[][]> solve(
      Layer layer, int effort, SplittableRandom random, Run run, TimeEstimate estimate);
}
