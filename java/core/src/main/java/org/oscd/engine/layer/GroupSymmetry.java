package org.oscd.engine.layer;

import com.carrotsearch.hppc.LongHashSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.oscd.cube.Decomposition;
import org.oscd.symmetry.CycleNotation;
import org.oscd.symmetry.Group;
import org.oscd.symmetry.Permutation;
import org.oscd.symmetry.PermutationGroup;
import org.oscd.symmetry.Primes;

/**
 * Any group that permutes the elements and the members together. One member of each orbit is grown.
 */
public final class GroupSymmetry implements Symmetry {
  /** With these limits, an orbit's number and a renaming's fit into one int. */
  public static final int MAX_DIMENSION = 22;

  public static final int MAX_ORDER = 2048;

  private final int n;
  private final int s;
  private final List<Permutation> generators;
  private final List<Permutation> all;
  private final Group group;
  private final List<Integer> grown = new ArrayList<>();
  private final List<Group> stabilisers = new ArrayList<>();

  /** The order of the group must not be above the limit. */
  public GroupSymmetry(List<Permutation> generators) {
    this.generators = generators;
    n = generators.get(0).n();
    s = generators.get(0).s();
    all = PermutationGroup.closure(generators, MAX_ORDER).orElseThrow();
    group = new PermutationGroup(all);
    Map<List<Permutation>, Group> shared = new HashMap<>(Map.of(all, group));
    for (int member = 0; member < s; member++) {
      int i = member;
      if (all.stream().allMatch(g -> g.member(i) >= i)) {
        grown.add(i);
        stabilisers.add(
            shared.computeIfAbsent(
                all.stream().filter(g -> g.member(i) == i).toList(),
                kept -> new PermutationGroup(kept)));
      }
    }
  }

  /**
   * Returns the groups of odd prime order that turn some members, and as many elements as they can,
   * in cycles of that length. The largest come first.
   */
  public static List<GroupSymmetry> cyclic(int n, int s) {
    List<GroupSymmetry> groups = new ArrayList<>();
    for (int order = s; order >= 3; order--) {
      if (Primes.isPrime(order)) {
        groups.add(
            new GroupSymmetry(
                CycleNotation.parse(
                    cycles(n, order, "(", ")") + cycles(s, order, "[", "]"), n, s)));
      }
    }
    return groups;
  }

  private static String cycles(int points, int length, String open, String close) {
    StringBuilder text = new StringBuilder();
    for (int point = 0; point < points - points % length; point++) {
      text.append(point % length == 0 ? open : " ")
          .append(point + 1)
          .append(point % length == length - 1 ? close : "");
    }
    return text.toString();
  }

  List<Permutation> generators() {
    return generators;
  }

  /** Returns the number in the family, from 0, of a grown member. */
  public int numberOf(int member) {
    return grown.get(member);
  }

  @Override
  public int members() {
    return grown.size();
  }

  @Override
  public Group stabiliser(int member) {
    return stabilisers.get(member);
  }

  @Override
  public Group group() {
    return group;
  }

  @Override
  public boolean hasImage(int member) {
    return false;
  }

  @Override
  public int image(int set) {
    return set;
  }

  @Override
  public boolean isPlain() {
    return false;
  }

  @Override
  public boolean reaches(int level) {
    return true;
  }

  @Override
  public RotationSymmetry dropped() {
    return new RotationSymmetry(n, s, 1, 0, false);
  }

  @Override
  public List<Decomposition> unroll(List<Decomposition> chains) {
    List<Decomposition.Builder> members =
        Stream.generate(Decomposition.Builder::new).limit(s).toList();
    LongHashSet seen = new LongHashSet();
    for (int i = 0; i < grown.size(); i++) {
      for (int g = 0; g < all.size(); g++) {
        int member = all.get(g).member(grown.get(i));
        for (int c = 0; c < chains.get(i).chainCount(); c++) {
          if (seen.add((long) member << Integer.SIZE | group.apply(chains.get(i).bottom(c), g))) {
            for (int set : chains.get(i).chain(c)) {
              members.get(member).add(group.apply(set, g));
            }
            members.get(member).endChain();
          }
        }
      }
    }
    return members.stream().map(Decomposition.Builder::build).toList();
  }

  @Override
  public List<Decomposition> complete(List<Decomposition> under, List<Decomposition> after) {
    return dropped().complete(unroll(under), after);
  }

  /** Returns the generators, as the constructor takes them. */
  @Override
  public String toString() {
    return CycleNotation.format(generators);
  }
}
