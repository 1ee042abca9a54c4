package org.oscd.engine.layer;

import java.util.List;
import org.oscd.cube.Decomposition;
import org.oscd.symmetry.Group;

/**
 * What a search imposes on its family, from the middle outwards for as long as it can. Only some
 * members are grown, each as one chain of every orbit of its stabiliser.
 */
public sealed interface Symmetry permits RotationSymmetry, GroupSymmetry {
  /** Returns the number of members that are grown. */
  int members();

  /** Returns the group that keeps a grown member. */
  Group stabiliser(int member);

  /** Returns the group that keeps the family. Two claims in one of its orbits are the same. */
  Group group();

  /** Says whether a grown member also stands for its {@link #image}, outside the group. */
  boolean hasImage(int member);

  int image(int set);

  /** Says whether every member is grown, under the whole group, and all orbits are full. */
  boolean isPlain();

  /** Says whether a level can be added under this symmetry, as far as that shows beforehand. */
  boolean reaches(int level);

  /** Returns what is left once the group is given up. */
  RotationSymmetry dropped();

  /** Turns chains of the grown members into those of the members that {@link #dropped} grows. */
  List<Decomposition> unroll(List<Decomposition> chains);

  /** Returns all members, from the chains that ended under this symmetry and after it. */
  List<Decomposition> complete(List<Decomposition> under, List<Decomposition> after);
}
