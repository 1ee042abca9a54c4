package org.oscd.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.guard.Sizes;

/** The cover graph of the cube, with each member's chains in its own colour and dash. */
public final class HasseDiagram {
  /** The largest n. */
  public static final int MAX_DIMENSION = 8;

  private HasseDiagram() {}

  /** Draws some members, counted from 0, over each other. */
  public static Picture of(Family family, List<Integer> members, Page page) {
    int n = family.n();
    Sizes.requireDimension(n, MAX_DIMENSION, "a Hasse diagram");
    Layout layout =
        new Layout(
            IntStream.rangeClosed(0, n).mapToObj(k -> Cube.level(n, k)).toList(),
            set -> Cube.format(set, n),
            members.size(),
            page);
    Picture picture = layout.panel(members);
    for (int set = 0; set < 1 << n; set++) {
      for (int bit = 1; bit < 1 << n; bit <<= 1) {
        if ((set & bit) == 0) {
          layout.join(picture, set, set | bit, 0, Picture.Pen.FAINT);
        }
      }
    }
    Map<Integer, List<Integer>> alone = new HashMap<>();
    for (int i : members) {
      Decomposition member = family.member(i);
      for (int c = 0; c < member.chainCount(); c++) {
        int[] chain = member.chain(c);
        if (chain.length == 1) {
          alone.computeIfAbsent(chain[0], unused -> new ArrayList<>()).add(i);
        }
        for (int k = 1; k < chain.length; k++) {
          layout.join(picture, chain[k - 1], chain[k], 0, Picture.Pen.of(i, members));
        }
      }
    }
    for (int set = 0; set < 1 << n; set++) {
      layout.node(picture, set, false, alone.getOrDefault(set, List.of()));
    }
    return picture;
  }
}
