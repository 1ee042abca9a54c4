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

/**
 * Lists the three middle levels of b_n almost-orthogonal SCDs of Q_4 or Q_6, up to symmetry.
 *
 * <p>Every edge at the middle level is used once, so every middle set is a 1-chain in exactly one
 * member. For each split of the middle sets, this pairs each colouring of the lower edges with each
 * of the upper ones, and keeps the pairs without a diamond.
 */
final class MiddleLayers {
  /** A member's chain through x, w and y, where w is a middle set. */
  record Passage(int member, int x, int w, int y) {}

  /** The two ways from x to y. */
  private record Square(int x, int v, int w, int y) {}

  /** A signature has two bits of a member's number for each way, and a bit for each square. */
  private static final int WORDS = 4;

  private final MiddleLevel level;
  private final int s;
  private final Colourings lower;
  private final Colourings upper;
  private final List<Square> squares = new ArrayList<>();

  /** For each byte of a share and each way, the squares in which it has that way's edge. */
  private final long[] lowerSquares;

  private final long[] upperSquares;

  MiddleLayers(int n) {
    level = new MiddleLevel(n);
    s = Cube.bound(n);
    lower = new Colourings(level, false);
    upper = new Colourings(level, true);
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

  /** Returns one of each class. */
  List<List<Passage>> classes(Run run) {
    Map<String, List<Passage>> classes = new LinkedHashMap<>();
    AtomicInteger splits = new AtomicInteger();
    level.forEachSplit(
        split -> {
          run.context().check();
          for (List<Passage> layers : layersOf(split)) {
            classes.putIfAbsent(normalForm(layers), layers);
          }
          if (splits.incrementAndGet() % 50_000 == 0) {
            run.report(new Event.Classified(classes.size(), splits.get(), false));
          }
        });
    run.report(new Event.Classified(classes.size(), splits.get(), true));
    return List.copyOf(classes.values());
  }

  /** Returns all middle layers in which member i has the 1-chains split[i]. */
  List<List<Passage>> layersOf(int[] split) {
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

  private long[] table(Colourings side, ToIntFunction<Square> corner) {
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

  /** Says for the first 64 squares who has the two edges on one side. */
  private long[] signatures(long[] shares, long[] table) {
    long[] signatures = new long[shares.length / s * WORDS];
    for (int c = 0; c < shares.length / s; c++) {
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

  /** Returns a text that two middle layers have in common exactly if they are in one class. */
  private String normalForm(List<Passage> layers) {
    return level.symmetries.stream()
        .map(
            symmetry -> {
              char[][] members = new char[s][1 << level.n];
              for (Passage passage : layers) {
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
