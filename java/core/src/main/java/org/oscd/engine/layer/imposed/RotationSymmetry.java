package org.oscd.engine.layer.imposed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.machine.Context;
import org.oscd.symmetry.Group;
import org.oscd.symmetry.Rotation;

/**
 * A rotation of a prime number of elements that keeps every member.
 *
 * @param pairs how many pairs 1-2, 3-4, ... of the s members are images of each other
 * @param reflected whether one of a pair is the reflection of the other, and not its complement
 * @param reversed a reflection reverses the first so many elements, and then the rest. It stays the
 *     same when the rotation is given up
 */
public record RotationSymmetry(
    int n, int s, Rotation group, int pairs, boolean reflected, int reversed) implements Symmetry {
  public RotationSymmetry(int n, int s, int p, int pairs, boolean reflected) {
    this(n, s, p == 1 ? Rotation.NONE : new Rotation(p), pairs, reflected, p == 1 ? n : p);
  }

  @Override
  public int members() {
    return s - pairs;
  }

  @Override
  public Group stabiliser(int member) {
    return group;
  }

  @Override
  public boolean hasImage(int member) {
    return member < pairs;
  }

  @Override
  public int image(int set) {
    if (!reflected) {
      return set ^ Cube.full(n);
    }
    // Reverse all elements, and then put the two blocks back in their order.
    int backwards = Integer.reverse(set) >>> (Integer.SIZE - n);
    return (backwards >>> (n - reversed)) | ((backwards & Cube.full(n - reversed)) << reversed);
  }

  @Override
  public boolean isPlain() {
    return pairs == 0;
  }

  /** On these levels every set has some of the rotated elements but not all, so none is fixed. */
  @Override
  public boolean reaches(int level) {
    return group.order() == 1 || (n - group.order() < level && level < group.order());
  }

  @Override
  public RotationSymmetry dropped() {
    return group.order() == 1
        ? this
        : new RotationSymmetry(n, s, Rotation.NONE, pairs, reflected, reversed);
  }

  @Override
  public Decomposition unroll(int member, IntFunction<Decomposition> grown, Context context) {
    return Decomposition.rolledUp(group.order(), grown.apply(member), Decomposition.of())
        .unrolled();
  }

  @Override
  public List<Decomposition> complete(
      IntFunction<Decomposition> under, IntFunction<Decomposition> after, Context context) {
    List<Decomposition> members = new ArrayList<>();
    context
        .map(members(), i -> withImage(i, under.apply(i), after.apply(i)))
        .forEach(members::addAll);
    return members;
  }

  private List<Decomposition> withImage(int member, Decomposition orbits, Decomposition singles) {
    Decomposition own = Decomposition.rolledUp(group.order(), orbits, singles);
    return hasImage(member)
        ? List.of(own, Decomposition.rolledUp(group.order(), image(orbits), image(singles)))
        : List.of(own);
  }

  private Decomposition image(Decomposition chains) {
    return !reflected ? chains.complement(n) : chains.map(this::image);
  }
}
