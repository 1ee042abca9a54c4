package org.oscd.symmetry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.oscd.OscdException;

/** A renaming of the elements and of the members together, each given by its images from 0. */
public record Permutation(List<Integer> elements, List<Integer> members) {
  private static final Pattern CYCLE =
      Pattern.compile("\\s*(?:\\(([\\d\\s,]*)\\)|\\[([\\d\\s,]*)\\])\\s*");
  private static final String FORM =
      "write cycles of elements in round brackets and of members in square ones, as in (1 2 3)(4 5"
          + " 6)[1 2 3], with ';' between generators";

  public static Permutation identity(int n, int s) {
    return new Permutation(
        IntStream.range(0, n).boxed().toList(), IntStream.range(0, s).boxed().toList());
  }

  /** Reads generators in cycle notation. As in GAP, a comma between two cycles also parts them. */
  public static List<Permutation> parse(String text, int n, int s) {
    return Arrays.stream(text.split(";|(?<=[)\\]])\\s*,", -1))
        .map(one -> parseOne(one, n, s))
        .toList();
  }

  private static Permutation parseOne(String text, int n, int s) {
    Integer[] elements = new Integer[n];
    Integer[] members = new Integer[s];
    Matcher cycle = CYCLE.matcher(text);
    int at = 0;
    do {
      if (!cycle.region(at, text.length()).lookingAt()) {
        throw refusal("cannot read '" + text.substring(at).strip() + "'; " + FORM);
      }
      if (cycle.group(1) != null) {
        enter(cycle.group(1), elements, "element");
      } else {
        enter(cycle.group(2), members, "member");
      }
      at = cycle.end();
    } while (at < text.length());
    return new Permutation(completed(elements), completed(members));
  }

  private static void enter(String cycle, Integer[] images, String what) {
    List<String> words =
        Arrays.stream(cycle.split("[\\s,]+", -1)).filter(word -> !word.isEmpty()).toList();
    int[] points = new int[words.size()];
    for (int k = 0; k < points.length; k++) {
      points[k] = words.get(k).length() > 9 ? -1 : Integer.parseInt(words.get(k)) - 1;
      if (points[k] < 0 || points[k] >= images.length) {
        throw refusal(
            "there is no "
                + what
                + " "
                + words.get(k)
                + ", as they run from 1 to "
                + images.length);
      }
    }
    for (int k = 0; k < points.length; k++) {
      if (images[points[k]] != null) {
        throw refusal(
            what
                + " "
                + words.get(k)
                + " comes twice in one generator; put ';' between generators");
      }
      images[points[k]] = points[(k + 1) % points.length];
    }
  }

  private static List<Integer> completed(Integer[] images) {
    return IntStream.range(0, images.length)
        .mapToObj(k -> images[k] == null ? k : images[k])
        .toList();
  }

  private static OscdException refusal(String cause) {
    return new OscdException("in the setting group, " + cause);
  }

  /** Returns this, followed by another. */
  public Permutation then(Permutation next) {
    return new Permutation(
        elements.stream().map(next.elements::get).toList(),
        members.stream().map(next.members::get).toList());
  }

  Permutation inverse() {
    return new Permutation(inverse(elements), inverse(members));
  }

  private static List<Integer> inverse(List<Integer> images) {
    return IntStream.range(0, images.size()).mapToObj(images::indexOf).toList();
  }

  /** Returns the cycle notation that {@link #parse} reads. */
  @Override
  public String toString() {
    String text = cycles(elements, "(", ")") + cycles(members, "[", "]");
    return text.isEmpty() ? "()" : text;
  }

  private static String cycles(List<Integer> images, String open, String close) {
    StringBuilder text = new StringBuilder();
    BitSet seen = new BitSet();
    for (int start = 0; start < images.size(); start = seen.nextClearBit(start)) {
      StringJoiner cycle = new StringJoiner(" ", open, close);
      for (int point = start; !seen.get(point); point = images.get(point)) {
        seen.set(point);
        cycle.add("" + (point + 1));
      }
      text.append(images.get(start) == start ? "" : cycle);
    }
    return text.toString();
  }
}
