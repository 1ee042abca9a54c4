package org.oscd.engine.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.oscd.cube.Cube;
import org.oscd.engine.Event;
import org.oscd.engine.Run;
import org.oscd.machine.Context;
import org.oscd.symmetry.Permutation;

/**
 * Lists what the three middle levels of b_n almost-orthogonal SCDs of Q_4 or Q_6 can look like, up
 * to the symmetries of the cube and the order of the members. Each such look is a <em>class</em>.
 *
 * <p>With b_n members, every edge at the middle level is used. A middle set of Q_6 has three edges
 * down, so three of the four members pass through it, and in the fourth it is a chain by itself.
 * {@link MiddleSplits} lists who that can be for all middle sets. For each split, {@link
 * EdgeShares} lists who can have which edge below the middle, and which above. This class tries
 * each sharing below with each one above, and keeps the pairs in which no two members make a
 * diamond.
 */
final class MiddleClasses {
  /** A member's chain through x, w and y, where w is a middle set. */
  record Passage(int member, int x, int w, int y) {}

  /** The two ways from x up to y, through v and through w. Two members on them are a diamond. */
  private record Square(int x, int v, int w, int y) {}

  /**
   * The <em>signature</em> of a sharing says who has its edges in the first 64 squares, so that all
   * those can be compared at once. It is this many words: one for each of the two ways and each of
   * the two bits of a member's number. Bit q of each word is about square q.
   */
  private static final int WORDS = 4;

  private final MiddleSplits splits;
  private final List<Permutation> symmetries;
  private final int s;
  private final EdgeShares lower;
  private final EdgeShares upper;
  private final List<Square> squares = new ArrayList<>();

  /** Tables for {@link #signatures}, made by {@link #table}. */
  private final long[] lowerSquares;

  private final long[] upperSquares;

  MiddleClasses(int n, Context context) {
    splits = new MiddleSplits(n, context);
    symmetries = Permutation.allOfCube(n);
    s = Cube.bound(n);
    lower = new EdgeShares(splits, false);
    upper = new EdgeShares(splits, true);
    for (int x : Cube.level(n, n / 2 - 1)) {
      for (int y : Cube.level(n, n / 2 + 1)) {
        if (Cube.isSubset(x, y)) {
          int bit = Integer.lowestOneBit(x ^ y);
          squares.add(new Square(x, x | bit, y ^ bit, y));
        }
      }
    }
    lowerSquares = table(lower, Square::x);
    upperSquares = table(upper, Square::y);
  }

  /** Returns one example of each class, as the passages of all members through the middle. */
  List<List<Passage>> list(Run run) {
    Map<String, List<Passage>> classes = new LinkedHashMap<>();
    AtomicInteger seen = new AtomicInteger();
    splits.forEachSplit(
        split -> {
          run.context().check();
          for (List<Passage> passages : withSplit(split)) {
            classes.putIfAbsent(normalForm(passages), passages);
          }
          if (seen.incrementAndGet() % 50_000 == 0) {
            run.report(new Event.Classified(classes.size(), seen.get(), false));
          }
        });
    run.report(new Event.Classified(classes.size(), seen.get(), true));
    return List.copyOf(classes.values());
  }

  /** Returns all that the middle levels can be if the part split[i] belongs to member i. */
  List<List<Passage>> withSplit(int[] split) {
    long[] below = lower.of(split);
    long[] above = below.length == 0 ? below : upper.of(split);
    long[] a = signatures(below, lowerSquares);
    long[] b = signatures(above, upperSquares);
    long all = -1L >>> Math.max(0, Long.SIZE - squares.size());
    List<List<Passage>> found = new ArrayList<>();
    for (int i = 0; i < a.length; i += WORDS) {
      for (int k = 0; k < b.length; k += WORDS) {
        // A square is a diamond if on both ways the lower and the upper edge are of one member.
        long differs =
            (a[i] ^ b[k]) | (a[i + 1] ^ b[k + 1]) | (a[i + 2] ^ b[k + 2]) | (a[i + 3] ^ b[k + 3]);
        if (differs == all) {
          long[] down = Arrays.copyOfRange(below, i / WORDS * s, (i / WORDS + 1) * s);
          long[] up = Arrays.copyOfRange(above, k / WORDS * s, (k / WORDS + 1) * s);
          // Q_6 has 90 squares. Few pairs get this far, so the others are checked one by one.
          if (squares.stream()
              .skip(Long.SIZE)
              .noneMatch(
                  square ->
                      passes(down, up, square, square.v) && passes(down, up, square, square.w))) {
            found.add(passages(down, up));
          }
        }
      }
    }
    return found;
  }

  /**
   * Returns a table that says in which squares a share has the edge of a way. It has an entry for
   * each of the eight bytes of a share, each value of that byte, and each of the two ways.
   */
  private long[] table(EdgeShares side, ToIntFunction<Square> corner) {
    long[] table = new long[2 * Long.BYTES * 256];
    for (int q = 0; q < Math.min(Long.SIZE, squares.size()); q++) {
      Square square = squares.get(q);
      for (int way = 0; way < 2; way++) {
        int edge = side.edge(way == 0 ? square.v : square.w, corner.applyAsInt(square));
        for (int value = 0; value < 256; value++) {
          table[2 * (edge / 8 * 256 + value) + way] |= (long) ((value >> (edge % 8)) & 1) << q;
        }
      }
    }
    return table;
  }

  /** Returns the signatures of some sharings, one after the other. */
  private long[] signatures(long[] shares, long[] table) {
    long[] signatures = new long[shares.length / s * WORDS];
    for (int c = 0; c < shares.length / s; c++) {
      // Bit 0 is set in the numbers of the members 1 and 3, and bit 1 in those of 2 and 3.
      long last = s > 3 ? shares[c * s + 3] : 0;
      for (int bit = 0; bit < 2; bit++) {
        long edges = shares[c * s + 1 + bit] | last;
        for (int at = 0; at < Long.BYTES; at++) {
          int entry = 2 * (at * 256 + (int) ((edges >>> (8 * at)) & 255));
          signatures[c * WORDS + 2 * bit] |= table[entry];
          signatures[c * WORDS + 2 * bit + 1] |= table[entry + 1];
        }
      }
    }
    return signatures;
  }

  /** Says whether one member has both edges on the way through a middle set of a square. */
  private boolean passes(long[] down, long[] up, Square square, int middle) {
    return owner(down, lower.edge(middle, square.x)) == owner(up, upper.edge(middle, square.y));
  }

  private static int owner(long[] shares, int edge) {
    int member = 0;
    while (((shares[member] >> edge) & 1) == 0) {
      member++;
    }
    return member;
  }

  private List<Passage> passages(long[] down, long[] up) {
    List<Passage> passages = new ArrayList<>();
    for (Square square : squares) {
      for (int middle : new int[] {square.v, square.w}) {
        if (passes(down, up, square, middle)) {
          passages.add(
              new Passage(owner(down, lower.edge(middle, square.x)), square.x, middle, square.y));
        }
      }
    }
    return passages;
  }

  /**
   * Returns a text that is the same exactly for the examples of one class. It is the least, over
   * all symmetries, of the members' sorted lists of the two elements that they add at each middle
   * set.
   */
  private String normalForm(List<Passage> passages) {
    return symmetries.stream()
        .map(
            symmetry -> {
              char[][] members = new char[s][1 << splits.n];
              for (Passage passage : passages) {
                int x = symmetry.apply(passage.x);
                int y = symmetry.apply(passage.y);
                members[passage.member][symmetry.apply(passage.w)] = (char) (x ^ y);
              }
              return Arrays.stream(members).map(String::new).sorted().collect(Collectors.joining());
            })
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }
}
