package org.oscd.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;

/** A family in which one chain may stand for all of its rotations. */
public record OrbitFamily(int n, Rotation rotation, List<Member> members) {
  /**
   * One decomposition.
   *
   * @param orbits chains that each stand for {@code rotation.order()} chains
   * @param singles chains that stand for themselves
   */
  public record Member(Decomposition orbits, Decomposition singles) {}

  /** Wraps a family as it is, using no symmetry. */
  public static OrbitFamily plain(Family family) {
    return new OrbitFamily(
        family.n(),
        Rotation.NONE,
        family.members().stream().map(member -> new Member(Decomposition.of(), member)).toList());
  }

  /**
   * Finds the rotation that shrinks a family most, and rolls it up with the chains in order of
   * their bottoms. The members must be partitions of the cube.
   */
  public static OrbitFamily rollUp(Family family) {
    int[] chainAt = new int[1 << family.n()];
    Decomposition sample = family.member(0);
    index(sample, chainAt);
    Rotation best = Rotation.NONE;
    long bestSaving = 0;
    for (int order = 2; order <= family.n(); order++) {
      Rotation rotation = new Rotation(order);
      long whole = 0;
      for (int chain = 0; chain < sample.chainCount(); chain += 1 + sample.chainCount() / 1000) {
        whole += hasWholeOrbit(sample, chainAt, chain, rotation) ? 1 : 0;
      }
      long saving = 1000 * whole * (order - 1) / order;
      if (saving > bestSaving) {
        best = rotation;
        bestSaving = saving;
      }
    }
    List<Member> members = new ArrayList<>();
    for (Decomposition member : family.members()) {
      index(member, chainAt);
      members.add(rollUp(member, chainAt, best));
    }
    return new OrbitFamily(family.n(), best, members);
  }

  private static Member rollUp(Decomposition member, int[] chainAt, Rotation rotation) {
    Decomposition.Builder orbits = new Decomposition.Builder();
    Decomposition.Builder singles = new Decomposition.Builder();
    for (int bottom = 0; bottom < chainAt.length; bottom++) {
      int chain = chainAt[bottom];
      if (chain < 0) {
        continue;
      }
      // Only the least bottom of a whole orbit gets this far, as it strikes out the others.
      if (rotation.order() > 1 && hasWholeOrbit(member, chainAt, chain, rotation)) {
        orbits.addChain(member.chain(chain));
        for (int steps = 1; steps < rotation.order(); steps++) {
          chainAt[rotation.apply(bottom, steps)] = -1;
        }
      } else {
        singles.addChain(member.chain(chain));
      }
    }
    return new Member(orbits.build(), singles.build());
  }

  private static void index(Decomposition member, int[] chainAt) {
    Arrays.fill(chainAt, -1);
    for (int chain = 0; chain < member.chainCount(); chain++) {
      chainAt[member.bottom(chain)] = chain;
    }
  }

  private static boolean hasWholeOrbit(
      Decomposition member, int[] chainAt, int chain, Rotation rotation) {
    for (int steps = 1; steps < rotation.order(); steps++) {
      int other = chainAt[rotation.apply(member.bottom(chain), steps)];
      if (other < 0 || other == chain || member.size(other) != member.size(chain)) {
        return false;
      }
      for (int i = 1; i < member.size(chain); i++) {
        if (member.set(other, i) != rotation.apply(member.set(chain, i), steps)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the chain of each member that holds a set, by looking through them all. */
  public List<int[]> chainsThrough(int set) {
    List<int[]> found = new ArrayList<>();
    for (Member member : members) {
      for (int steps = -1; steps < rotation.order(); steps++) {
        Decomposition chains = steps < 0 ? member.singles : member.orbits;
        int turn = Math.max(steps, 0);
        chains
            .chainHolding(rotation.apply(set, rotation.order() - turn))
            .ifPresent(c -> found.add(rotation.apply(chains.chain(c), turn)));
      }
    }
    return found;
  }

  /** Returns the whole family. */
  public Family unroll() {
    int copies = rotation.order();
    List<Decomposition> whole = new ArrayList<>();
    for (Member member : members) {
      Decomposition.Builder out =
          new Decomposition.Builder(
              member.singles.setCount() + copies * member.orbits.setCount(),
              member.singles.chainCount() + copies * member.orbits.chainCount());
      Rotation.NONE.unroll(member.singles, out);
      rotation.unroll(member.orbits, out);
      whole.add(out.build());
    }
    return new Family(n, whole);
  }
}
