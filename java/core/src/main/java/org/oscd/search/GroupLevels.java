package org.oscd.search;

import java.util.Arrays;
import java.util.List;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.symmetry.Permutation;

/**
 * The levels on which a family has a group. Cut every chain down to its sets of size {@code lowest}
 * to {@code highest}. Each renaming of the group then takes each member to the one that it names.
 */
public record GroupLevels(int lowest, int highest) {
  /** Finds the widest such range around the middle, from the families alone. */
  static GroupLevels of(List<Family> families, List<Permutation> generators) {
    int n = families.get(0).n();
    int broken = 0;
    for (Family family : families) {
      List<byte[]> steps = family.members().stream().map(member -> steps(member, n)).toList();
      for (Permutation generator : generators) {
        for (int i = 0; i < steps.size(); i++) {
          broken |= brokenLevels(steps.get(i), steps.get(generator.member(i)), generator);
        }
      }
    }
    int lowest = n / 2;
    while (lowest > 0 && (broken & 1 << (lowest - 1)) == 0) {
      lowest--;
    }
    int highest = n / 2;
    while (highest < n && (broken & 1 << highest) == 0) {
      highest++;
    }
    return new GroupLevels(lowest, highest);
  }

  /** Returns for each set the element that its chain adds next, or -1 at the top of a chain. */
  private static byte[] steps(Decomposition member, int n) {
    byte[] steps = new byte[1 << n];
    Arrays.fill(steps, (byte) -1);
    for (int c = 0; c < member.chainCount(); c++) {
      int[] chain = member.chain(c);
      for (int k = 1; k < chain.length; k++) {
        steps[chain[k - 1]] = (byte) Integer.numberOfTrailingZeros(chain[k] ^ chain[k - 1]);
      }
    }
    return steps;
  }

  /** Returns a bit for each level with an edge upwards whose image is not in the other member. */
  private static int brokenLevels(byte[] steps, byte[] imageSteps, Permutation generator) {
    int broken = 0;
    for (int set = 0; set < steps.length; set++) {
      int level = 1 << Integer.bitCount(set);
      if ((broken & level) == 0
          && steps[set] >= 0
          && imageSteps[generator.apply(set)] != generator.element(steps[set])) {
        broken |= level;
      }
    }
    return broken;
  }
}
