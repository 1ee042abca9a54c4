package org.oscd.engine.layer;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Problem;
import org.oscd.symmetry.Permutation;

/**
 * What a layer engine is asked for. The values fit together.
 *
 * @param given verified members that the family must begin with
 * @param rotate the one number of elements to rotate, if that is not left to the engine
 * @param pairs how many pairs 1-2, 3-4, ... of the new members are images of each other
 * @param reflected whether those images are reflections, and not complements
 * @param generators those of the one group to impose, or none
 * @param groupTo a level that the members must reach before a group may be given up
 */
public record LayerOptions(
    Problem problem,
    List<Decomposition> given,
    Optional<Integer> rotate,
    int pairs,
    boolean reflected,
    List<Permutation> generators,
    int groupTo,
    Optional<Saving> checkpoint) {
  /** A checkpoint's file, and the text by which it knows the search that it belongs to. */
  public record Saving(Path file, String search) {}

  /** Returns the number of members that are searched for. */
  int wanted() {
    return problem.s() - given.size();
  }
}
