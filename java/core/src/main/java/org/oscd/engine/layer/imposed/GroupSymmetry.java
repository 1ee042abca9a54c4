package org.oscd.engine.layer.imposed;

import com.carrotsearch.hppc.IntHashSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.oscd.cube.Decomposition;
import org.oscd.machine.Context;
import org.oscd.symmetry.Group;
import org.oscd.symmetry.Permutation;
import org.oscd.symmetry.PermutationGroup;
import org.oscd.symmetry.Primes;

/**
 * Any group that permutes the elements and the members together.
 *
 * <p>Take four members of Q_7 and the generator (1 2 3)(4 5 6)[1 2 3]. It takes member 1 to 2 and 2
 * to 3, so only members 1 and 4 are grown. Only the identity keeps member 1, so all its chains are
 * searched for. The whole group keeps member 4, so about a third of its chains are. In general the
 * first member of each orbit of members is grown, under the subgroup that keeps it.
 */
public final class GroupSymmetry implements Symmetry {
  /** Up to this n and this order, an orbit's number and a renaming's fit into one int. */
  public static final int MAX_DIMENSION = 22;

  public static final int MAX_ORDER = 2048;

  private final List<Permutation> generators;
  private final List<Permutation> all;
  private final Group group;
  private final List<Integer> grown = new ArrayList<>();
  private final List<Group> stabilisers = new ArrayList<>();

  /** The group must be within the limits. */
  public GroupSymmetry(List<Permutation> generators) {
    this.generators = generators;
    all = PermutationGroup.closure(generators, MAX_ORDER).orElseThrow();
    group = new PermutationGroup(all);
    // Members with the same stabiliser get the same object, and so share their tables.
    Map<List<Permutation>, Group> shared = new HashMap<>(Map.of(all, group));
    for (int member = 0; member < all.get(0).s(); member++) {
      int i = member;
      if (all.stream().allMatch(g -> g.member(i) >= i)) {
        grown.add(i);
        stabilisers.add(
            shared.computeIfAbsent(
                all.stream().filter(g -> g.member(i) == i).toList(), PermutationGroup::new));
      }
    }
  }

  /**
   * Returns a group for each odd prime q up to s, the largest first. It turns as many elements and
   * as many members as it can in cycles of length q.
   */
  public static List<GroupSymmetry> cyclic(int n, int s) {
    List<GroupSymmetry> groups = new ArrayList<>();
    for (int q = s; q >= 3; q--) {
      if (Primes.isPrime(q)) {
        groups.add(new GroupSymmetry(List.of(new Permutation(cycles(n, q), false, cycles(s, q)))));
      }
    }
    return groups;
  }

  private static int[] cycles(int points, int length) {
    return IntStream.range(0, points)
        .map(k -> k < points - points % length ? k - k % length + (k + 1) % length : k)
        .toArray();
  }

  public List<Permutation> generators() {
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
  public boolean isPlain() {
    return false;
  }

  @Override
  public boolean reaches(int level) {
    return true;
  }

  @Override
  public RotationSymmetry dropped() {
    return new RotationSymmetry(all.get(0).n(), all.get(0).s(), 1, 0, false);
  }

  /**
   * Applies each renaming that takes a grown member to this one. A chain is known by its bottom.
   */
  @Override
  public Decomposition unroll(int member, IntFunction<Decomposition> chainsOf, Context context) {
    int source = all.stream().mapToInt(g -> g.member(member)).min().orElseThrow();
    Decomposition chains = chainsOf.apply(grown.indexOf(source));
    Decomposition.Builder out = new Decomposition.Builder();
    IntHashSet bottoms = new IntHashSet();
    for (int g = 0; g < all.size(); g++) {
      context.check();
      for (int c = 0; c < chains.chainCount() && all.get(g).member(source) == member; c++) {
        if (bottoms.add(group.apply(chains.bottom(c), g))) {
          for (int set : chains.chain(c)) {
            out.add(group.apply(set, g));
          }
          out.endChain();
        }
      }
    }
    return out.build();
  }

  @Override
  public List<Decomposition> complete(
      IntFunction<Decomposition> under, IntFunction<Decomposition> after, Context context) {
    List<Decomposition> orbits = context.map(members(), under);
    return dropped().complete(i -> unroll(i, orbits::get, context), after, context);
  }
}
