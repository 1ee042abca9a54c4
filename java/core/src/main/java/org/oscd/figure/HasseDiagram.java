package org.oscd.figure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.draw.Picture;
import org.oscd.guard.Sizes;

/** The cover graph of the cube, with each member's chains in its own colour and dash. */
final class HasseDiagram extends PosetDiagram {
  static final int MAX_DIMENSION = 8;

  private final Family family;
  private final int n;
  private final Figure.Labels labels;

  HasseDiagram(Family family, List<List<Integer>> panels, Figure.Labels labels) {
    super(panels);
    this.family = family;
    this.labels = labels;
    n = family.n();
    Sizes.requireDimension(n, MAX_DIMENSION, "a Hasse diagram");
  }

  @Override
  List<int[]> levels() {
    return IntStream.rangeClosed(0, n).mapToObj(k -> Cube.level(n, k)).toList();
  }

  @Override
  String label(int set) {
    return labels.of(set, n);
  }

  @Override
  void paint(Picture picture, Layout layout, List<Integer> members) {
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
          layout.join(picture, chain[k - 1], chain[k], 0, Layout.pen(i, members));
        }
      }
    }
    for (int set = 0; set < 1 << n; set++) {
      layout.node(picture, set, false, alone.getOrDefault(set, List.of()));
    }
  }
}
