package org.oscd.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;

/**
 * A family, and the reading that gave it.
 *
 * @param inferred whether the form of the file left room for another reading
 * @param regrouped whether the members end elsewhere than at the blank lines
 */
record Choice(Family family, Reading reading, boolean inferred, boolean regrouped) {
  /** Ends a reading. */
  static Choice of(Reading reading) {
    Family family = reading.finish();
    Optional<Family> cubes = reading.top <= Reading.CHAIN ? cutIntoCubes(family) : Optional.empty();
    if (cubes.isPresent()) {
      Choice regrouped = new Choice(cubes.get(), reading, true, true);
      if (regrouped.isWhole()) {
        return regrouped;
      }
    }
    return new Choice(family, reading, false, false);
  }

  /**
   * Ends a member whenever it has 2^n sets, if stray or missing blank lines ended one elsewhere.
   */
  private static Optional<Family> cutIntoCubes(Family family) {
    int size = 1 << family.n();
    long total = 0;
    boolean even = true;
    for (Decomposition member : family.members()) {
      total += member.setCount();
      even &= member.setCount() == size;
    }
    if (even || total == 0 || total % size != 0) {
      return Optional.empty();
    }
    List<Decomposition> members = new ArrayList<>();
    Decomposition.Builder open = new Decomposition.Builder();
    int sets = 0;
    for (Decomposition part : family.members()) {
      for (int chain = 0; chain < part.chainCount(); chain++) {
        open.addChain(part.chain(chain));
        sets += part.size(chain);
        if (sets == size) {
          members.add(open.build());
          open = new Decomposition.Builder();
          sets = 0;
        }
      }
    }
    return sets == 0 ? Optional.of(new Family(family.n(), members)) : Optional.empty();
  }

  Choice guessed() {
    return new Choice(family, reading, true, regrouped);
  }

  /** Counts the members that list every set of the cube once. */
  long wholeMembers() {
    return family.members().stream().filter(this::isWhole).count();
  }

  boolean isWhole() {
    return wholeMembers() == family.size();
  }

  private boolean isWhole(Decomposition member) {
    if (member.setCount() != 1 << family.n()) {
      return false;
    }
    BitSet seen = new BitSet(member.setCount());
    for (int chain = 0; chain < member.chainCount(); chain++) {
      for (int k = 0; k < member.size(chain); k++) {
        seen.set(member.set(chain, k));
      }
    }
    return seen.cardinality() == member.setCount();
  }

  @Override
  public String toString() {
    return reading
        + " (Q_"
        + family.n()
        + ")"
        + (regrouped
            ? ", ending a decomposition where the cube is whole and not at blank lines"
            : "");
  }
}
