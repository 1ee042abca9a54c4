package org.oscd.engine.layer.imposed;

import java.util.List;
import java.util.function.IntFunction;
import org.oscd.cube.Decomposition;
import org.oscd.machine.Context;
import org.oscd.symmetry.Group;

/**
 * What a search imposes on its family, from the middle outwards for as long as it can. A symmetry
 * makes a search smaller in two ways. A member that a group keeps needs only one chain from each
 * orbit of that group. And a member that is the image of another need not be searched for at all.
 * The members that are searched for are called <em>grown</em>.
 */
public sealed interface Symmetry permits RotationSymmetry, GroupSymmetry {
  /** Returns the number of members that are grown. */
  int members();

  /** Returns the group that keeps a grown member. */
  Group stabiliser(int member);

  /** Returns the group that keeps the family. Two claims in one of its orbits are the same. */
  Group group();

  /** Says whether a grown member also stands for its {@link #image}, outside the group. */
  default boolean hasImage(int member) {
    return false;
  }

  /** Returns the complement or the reflection of a set, whichever pairs the members. */
  default int image(int set) {
    return set;
  }

  /**
   * Says whether every member is grown, under the whole group, and all orbits on the levels that it
   * reaches are of full size.
   */
  boolean isPlain();

  /** Says whether a level can be added under this symmetry, as far as that shows beforehand. */
  boolean reaches(int level);

  /** Returns what is left of this symmetry once the group is given up. */
  RotationSymmetry dropped();

  /**
   * Lists all chains of one member that {@link #dropped} grows.
   *
   * @param grown gives one chain from each orbit, for a member that this symmetry grows
   */
  Decomposition unroll(int member, IntFunction<Decomposition> grown, Context context);

  /**
   * Returns all members, from the chains that ended under this symmetry and those after it. Each
   * function is asked once for each member that was grown then.
   */
  List<Decomposition> complete(
      IntFunction<Decomposition> under, IntFunction<Decomposition> after, Context context);
}
