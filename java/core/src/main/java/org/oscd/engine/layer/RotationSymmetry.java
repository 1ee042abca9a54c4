package org.oscd.engine.layer;

import java.util.ArrayList;
import java.util.List;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.machine.Workers;
import org.oscd.symmetry.Group;
import org.oscd.symmetry.Rotation;

/**
 * A rotation of a prime number of elements that keeps every member.
 *
 * @param pairs how many pairs 1-2, 3-4, ... of the s members are images of each other
 * @param reflected whether one of a pair is the reflection of the other, and not its complement
 * @param reversed how many elements a reflection reverses apart from the others
 */
public record RotationSymmetry(
    int n, int s, Rotation group, int pairs, boolean reflected, int reversed) implements Symmetry {
  public RotationSymmetry(int n, int s, int p, int pairs, boolean reflected) {
    this(n, s, new Rotation(p), pairs, reflected, p == 1 ? n : p);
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
    int backwards = Integer.reverse(set) >>> (Integer.SIZE - n);
    return (backwards >>> (n - reversed)) | ((backwards & Cube.full(n - reversed)) << reversed);
  }

  @Override
  public boolean isPlain() {
    return pairs == 0;
  }

  /** On these levels every set has some of the rotated elements, but not all. */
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
  public List<Decomposition> unroll(List<Decomposition> chains) {
    return Workers.map(
        chains.size(),
        i -> Decomposition.rolledUp(group.order(), chains.get(i), Decomposition.of()).unrolled());
  }

  @Override
  public List<Decomposition> complete(List<Decomposition> under, List<Decomposition> after) {
    List<Decomposition> members = new ArrayList<>();
    for (int i = 0; i < members(); i++) {
      members.add(Decomposition.rolledUp(group.order(), under.get(i), after.get(i)));
      if (hasImage(i)) {
        members.add(
            Decomposition.rolledUp(group.order(), image(under.get(i)), image(after.get(i))));
      }
    }
    return members;
  }

  private Decomposition image(Decomposition chains) {
    return !reflected ? chains.complement(n) : chains.map(this::image);
  }
}
