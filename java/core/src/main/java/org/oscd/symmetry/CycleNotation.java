package org.oscd.symmetry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.oscd.OscdException;

/**
 * Reads and writes the generators of a group. In {@code (1 2 3)(4 5)[1 2];(1 4)} there are two. The
 * first turns elements 1 to 3, swaps elements 4 and 5, and swaps members 1 and 2.
 */
public final class CycleNotation {
  private static final Pattern CYCLE =
      Pattern.compile("\\s*(?:\\(([\\d\\s,]*)\\)|\\[([\\d\\s,]*)\\])\\s*");

  /** Generators as GAP and Sage print them, such as "Group([ (1,2), (2,3) ])" or "((1,2),)". */
  private static final Pattern LIST =
      Pattern.compile(
          "\\s*(?:Group\\s*\\(?|Permutation Group with"
              + " generators)?\\s*[\\[(]\\s*(\\(.*?[)\\]])\\s*,?\\s*[\\])]\\s*\\)?;?\\s*",
          Pattern.DOTALL);

  private static final String FORM =
      "write cycles of elements in round brackets and of members in square ones, as in (1 2 3)(4 5"
          + " 6)[1 2 3], with ';' between generators";

  private CycleNotation() {}

  /**
   * Reads generators for n elements and s members. As in GAP and Sage, a comma between two cycles
   * also starts a new generator, and the generators may stand in a list.
   */
  public static List<Permutation> parse(String text, int n, int s) {
    Matcher list = LIST.matcher(text);
    return Arrays.stream((list.matches() ? list.group(1) : text).split(";|(?<=[)\\]])\\s*,", -1))
        .map(generator -> parseOne(generator, n, s))
        .toList();
  }

  private static Permutation parseOne(String text, int n, int s) {
    Images elements = new Images("element", n);
    Images members = new Images("member", s);
    Matcher cycle = CYCLE.matcher(text);
    int at = 0;
    do {
      if (!cycle.region(at, text.length()).lookingAt()) {
        throw new OscdException("cannot read '" + text.substring(at).strip() + "'; " + FORM);
      }
      if (cycle.group(1) != null) {
        elements.addCycle(cycle.group(1));
      } else {
        members.addCycle(cycle.group(2));
      }
      at = cycle.end();
    } while (at < text.length());
    return new Permutation(elements.images, false, members.images);
  }

  /** The images of the elements, or of the members, under the cycles that have been read. */
  private static final class Images {
    private final String noun;
    private final int[] images;
    private final BitSet named = new BitSet();

    Images(String noun, int count) {
      this.noun = noun;
      images = IntStream.range(0, count).toArray();
    }

    void addCycle(String cycle) {
      int[] points =
          Arrays.stream(cycle.split("[\\s,]+", -1))
              .filter(word -> !word.isEmpty())
              .mapToInt(this::point)
              .toArray();
      for (int k = 0; k < points.length; k++) {
        images[points[k]] = points[(k + 1) % points.length];
      }
    }

    private int point(String word) {
      int point = word.length() > 9 ? -1 : Integer.parseInt(word) - 1;
      if (point < 0 || point >= images.length) {
        throw new OscdException(
            "there is no " + noun + " " + word + ", as they run from 1 to " + images.length);
      }
      if (named.get(point)) {
        throw new OscdException(
            noun + " " + word + " comes twice in one generator; put ';' between generators");
      }
      named.set(point);
      return point;
    }
  }

  /** Writes generators in the form that {@link #parse} reads. */
  public static String format(List<Permutation> generators) {
    return generators.stream()
        .map(
            each ->
                cycles(each.n(), each::element, "(", ")")
                    + cycles(each.s(), each::member, "[", "]"))
        .map(text -> text.isEmpty() ? "()" : text)
        .collect(Collectors.joining(";"));
  }

  private static String cycles(int points, IntUnaryOperator image, String open, String close) {
    StringBuilder text = new StringBuilder();
    BitSet seen = new BitSet();
    for (int start = 0; start < points; start = seen.nextClearBit(start)) {
      StringJoiner cycle = new StringJoiner(" ", open, close);
      for (int point = start; !seen.get(point); point = image.applyAsInt(point)) {
        seen.set(point);
        cycle.add(String.valueOf(point + 1));
      }
      text.append(image.applyAsInt(start) == start ? "" : cycle);
    }
    return text.toString();
  }
}
