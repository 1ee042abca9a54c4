package org.oscd.format;

import java.util.BitSet;
import org.oscd.OscdException;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.format.strict.Limits;
import org.oscd.format.strict.ListReader;
import org.oscd.machine.Context;

/**
 * What each format can hold. A family that is not valid may lose its very fault in a file: the
 * compact format keeps only what each step adds, a reader turns over a chain that has its top
 * first, and so on. Such a family is refused, so that whatever is written reads back as it was.
 */
final class Capacity {
  private final Family family;
  private final Format format;

  private Capacity(Family family, Format format) {
    this.family = family;
    this.format = format;
  }

  static void require(FamilyFiles.Contents contents, Format format, Context context) {
    Family family = contents.family();
    if (format != Format.COMPACT && family.n() > Cube.MAX_DIMENSION) {
      throw new OscdException(
          "the "
              + format
              + " format takes n up to "
              + Cube.MAX_DIMENSION
              + ", not "
              + family.n()
              + "; write the compact format");
    }
    Capacity capacity = new Capacity(family, format);
    capacity.refuse(
        format == Format.COMPACT && contents.notes().size() > Limits.MAX_NOTES,
        "more than " + Limits.MAX_NOTES + " notes");
    capacity.requireFamily();
    context.each(family.size(), i -> capacity.requireMember(family.member(i)));
  }

  private void requireFamily() {
    refuse(
        family.size() > Limits.MAX_MEMBERS, "more than " + Limits.MAX_MEMBERS + " decompositions");
    switch (format) {
      case COMPACT -> {}
      case AUTHORS, JSON ->
          refuse(
              family.members().stream().allMatch(each -> sets(each) == 0), "a family with no set");
      case LINES ->
          refuse(
              !ListReader.blankLinesCanBeTrusted(family)
                  || family.members().stream().anyMatch(each -> sets(each) == 0),
              "decompositions with these numbers of sets");
      // A reader takes the largest element for n.
      case SETS ->
          refuse(
              family.members().stream().noneMatch(this::hasLastElement),
              "a family in which no set has the element n");
    }
  }

  private static long sets(Decomposition member) {
    return member.singles().setCount() + (long) member.rotation() * member.orbits().setCount();
  }

  private boolean hasLastElement(Decomposition member) {
    for (int c = 0; c < member.chainCount(); c++) {
      for (int set : member.chain(c)) {
        if (set >> (family.n() - 1) != 0) {
          return true;
        }
      }
    }
    return false;
  }

  private void requireMember(Decomposition member) {
    refuse(
        Math.max(sets(member), member.chainCount()) > Limits.maxItems(family.n()),
        "a decomposition with over twice the sets of the cube");
    requireChains(member.singles());
    requireChains(member.orbits());
    // The search for a rotation tells chains apart by their bottoms.
    if (format == Format.COMPACT && !isRolledUp()) {
      BitSet bottoms = new BitSet();
      for (int c = 0; c < member.chainCount(); c++) {
        refuse(bottoms.get(member.bottom(c)), "two chains that start at the same set");
        bottoms.set(member.bottom(c));
      }
    }
  }

  private boolean isRolledUp() {
    int p = family.member(0).rotation();
    return family.n() > Cube.MAX_DIMENSION
        || (p > 1 && family.members().stream().allMatch(each -> each.rotation() == p));
  }

  private void requireChains(Decomposition chains) {
    for (int c = 0; c < chains.chainCount(); c++) {
      int[] sets = chains.chain(c);
      if (sets.length == 0) {
        refuse(format == Format.COMPACT || format == Format.LINES, "an empty chain");
      } else if (format == Format.COMPACT) {
        for (int k = 1; k < sets.length; k++) {
          refuse(
              sets[k - 1] == sets[k] || !Cube.isSubset(sets[k - 1], sets[k]),
              "a chain in which a set is no proper subset of the next");
        }
      } else {
        refuse(ListReader.isTopFirst(sets[0], sets[sets.length - 1]), "a chain with its top first");
      }
    }
  }

  private void refuse(boolean condition, String what) {
    if (condition) {
      throw new OscdException("the " + format + " format cannot hold " + what);
    }
  }
}
