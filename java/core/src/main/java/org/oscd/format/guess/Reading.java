package org.oscd.format.guess;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.format.guess.Item.Group;
import org.oscd.format.guess.Notation.Trust;
import org.oscd.format.strict.Limits;
import org.oscd.format.strict.ListReader;

/**
 * The family that a text gives if its sets are in one notation.
 *
 * @param regrouped whether the members end elsewhere than at the blank lines
 * @param wholeMembers how many members list every set of the cube once
 */
record Reading(
    Family family, Notation notation, Shape shape, boolean regrouped, long wholeMembers) {
  /** What the outermost items of a text are. */
  enum Shape {
    SETS("a chain on each line"),
    CHAINS("a list for each chain"),
    MEMBERS("a list for each decomposition"),
    FAMILY("a list of decompositions");

    private final String words;

    Shape(String words) {
      this.words = words;
    }
  }

  /** Reads the paragraphs of an {@link Outline}, or throws a {@link Misfit}. */
  static Reading of(Group paragraphs, Shape shape, Notation notation) {
    List<List<int[]>> members = new ArrayList<>();
    int union = 0;
    for (Item member : members(paragraphs, shape)) {
      members.add(Notation.list(member).stream().map(chain -> chain(chain, notation)).toList());
      for (int[] chain : members.get(members.size() - 1)) {
        union = IntStream.of(chain).reduce(union, (x, y) -> x | y);
      }
    }
    int n = Math.max(notation.n(), Integer.SIZE - Integer.numberOfLeadingZeros(union));
    if (n < 1 || n > Cube.MAX_DIMENSION) {
      throw new Misfit(
          paragraphs, n < 1 ? Choice.NO_FAMILY : "the sets are past " + Limits.DIMENSION);
    }
    Reading reading = of(n, members, notation, shape, false);
    if (!reading.isWhole() && (shape == Shape.SETS || shape == Shape.CHAINS)) {
      Reading cut = of(n, cutIntoCubes(n, members), notation, shape, true);
      return cut.isWhole() ? cut : reading;
    }
    return reading;
  }

  private static Reading of(
      int n, List<List<int[]>> members, Notation notation, Shape shape, boolean regrouped) {
    Family family =
        new Family(
            n,
            members.stream()
                .map(chains -> Decomposition.of(chains.toArray(int[][]::new)))
                .toList());
    long whole = members.stream().filter(chains -> isWhole(n, chains)).count();
    return new Reading(family, notation, shape, regrouped, whole);
  }

  /** Returns a list of chains for each member. Where brackets are lacking, lines stand in. */
  private static List<? extends Item> members(Group paragraphs, Shape shape) {
    List<Group> joined = paragraphs.items().stream().map(Reading::flatten).toList();
    List<Item> outermost = flatten(new Group(0, joined)).items();
    if (shape == Shape.FAMILY && outermost.size() > 1) {
      throw new Misfit(outermost.get(1), "expected nothing more after the family");
    }
    return switch (shape) {
      case SETS -> paragraphs.items();
      case CHAINS -> joined;
      case MEMBERS -> outermost;
      case FAMILY -> Notation.list(outermost.get(0));
    };
  }

  /** Returns the items of the groups in a group. */
  static Group flatten(Item group) {
    return new Group(
        group.at(), group.items().stream().flatMap(inner -> inner.items().stream()).toList());
  }

  /** Reads a chain, and turns it over if it was written top first. */
  private static int[] chain(Item chain, Notation notation) {
    int[] sets = Notation.list(chain).stream().mapToInt(notation.toSet()).toArray();
    int last = sets.length - 1;
    if (last < 0 && notation.trust() == Trust.DOUBTFUL) {
      // This is far more probably the empty set, in a notation with brackets.
      throw Misfit.nesting(chain, "an empty list stands among " + notation.name());
    }
    return last > 0 && ListReader.isTopFirst(sets[0], sets[last])
        ? IntStream.rangeClosed(0, last).map(k -> sets[last - k]).toArray()
        : sets;
  }

  /** Ends a member whenever it has 2^n sets, for a text with stray or missing blank lines. */
  private static List<List<int[]>> cutIntoCubes(int n, List<List<int[]>> members) {
    List<List<int[]>> cubes = new ArrayList<>();
    long sets = 0;
    for (int[] chain : members.stream().flatMap(List::stream).toList()) {
      if (sets % (1 << n) == 0) {
        cubes.add(new ArrayList<>());
      }
      cubes.get(cubes.size() - 1).add(chain);
      sets += chain.length;
    }
    return cubes;
  }

  private static boolean isWhole(int n, List<int[]> chains) {
    if (chains.stream().mapToLong(chain -> chain.length).sum() != 1 << n) {
      return false;
    }
    BitSet seen = new BitSet();
    chains.stream().flatMapToInt(IntStream::of).forEach(seen::set);
    return seen.cardinality() == 1 << n;
  }

  boolean isWhole() {
    return wholeMembers == family.size();
  }

  @Override
  public String toString() {
    return shape.words
        + ", with sets as "
        + notation.name()
        + " (Q_"
        + family.n()
        + ")"
        + (regrouped
            ? ", ending a decomposition where the cube is whole and not at blank lines"
            : "");
  }
}
