package org.oscd.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oscd.construct.Necklaces;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.draw.Picture;
import org.oscd.guard.Sizes;
import org.oscd.necklace.NecklacePoset;

/**
 * The necklace poset. Full necklaces are shaded, and an edge of capacity c is drawn as c parallel
 * lines. The members that use an edge take its lines in turn, even if each has a panel of its own,
 * so two members are on the same line only if the capacity is too small for all.
 */
final class NecklaceDiagram extends PosetDiagram {
  static final int MAX_DIMENSION = 10;

  /** The distance between parallel lines at their middles, in points. */
  private static final double BEND = 3;

  private final NecklacePoset poset;
  private final Figure.Labels labels;

  /** The members that use the edge [u, v], or in which the necklace [u] is a chain by itself. */
  private final Map<List<Integer>, List<Integer>> users = new HashMap<>();

  NecklaceDiagram(
      int n,
      boolean reduced,
      @Nullable Family family,
      List<List<Integer>> panels,
      Figure.Labels labels) {
    super(panels);
    Sizes.requireDimension(n, MAX_DIMENSION, "a picture of the necklace poset");
    poset = reduced ? NecklacePoset.reduced(n) : NecklacePoset.of(n);
    this.labels = labels;
    if (family != null) {
      panels.forEach(members -> members.forEach(i -> addUser(i, necklaceChains(family, i))));
    }
  }

  /** Returns a member's chains of necklaces. It may list them already, or be unrolled from them. */
  private static Decomposition necklaceChains(Family family, int i) {
    Family one = new Family(family.n(), List.of(family.member(i)));
    try {
      return Necklaces.rollUp(one)
          .or(() -> Necklaces.rollUp(Necklaces.unroll(one, Kind.EDGE_DISJOINT)))
          .orElseThrow()
          .member(0);
    } catch (Necklaces.NotUnrollableException e) {
      throw new Figure.NotDrawableException(
          ("decomposition " + (i + 1) + " is neither a unimodal SCD of N_" + family.n())
              + " nor unrolled from one");
    }
  }

  private void addUser(int member, Decomposition chains) {
    for (int c = 0; c < chains.chainCount(); c++) {
      List<Integer> chain = Arrays.stream(chains.chain(c)).mapToObj(poset::necklaceOf).toList();
      int length = Math.min(2, chain.size());
      for (int k = 0; k + length <= chain.size(); k++) {
        users.computeIfAbsent(chain.subList(k, k + length), key -> new ArrayList<>()).add(member);
      }
    }
  }

  @Override
  List<int[]> levels() {
    return IntStream.rangeClosed(0, poset.n()).mapToObj(poset::level).toList();
  }

  @Override
  String label(int necklace) {
    return labels.of(poset.rotation().least(poset.representative(necklace)), poset.n());
  }

  @Override
  void paint(Picture picture, Layout layout, List<Integer> members) {
    List<List<Integer>> edges =
        poset.edges().stream().map(edge -> List.of(edge.lower(), edge.upper())).distinct().toList();
    // The grey lines come first, so that none lies on top of a chain.
    for (boolean coloured : new boolean[] {false, true}) {
      for (List<Integer> edge : edges) {
        Picture.Pen[] pens = pens(edge, members);
        for (int line = 0; line < pens.length; line++) {
          if (coloured != pens[line].equals(Picture.Pen.FAINT)) {
            double bend = BEND * (line - (pens.length - 1) / 2.0);
            layout.join(picture, edge.get(0), edge.get(1), bend, pens[line]);
          }
        }
      }
    }
    for (int u = 0; u < poset.count(); u++) {
      layout.node(picture, u, poset.isFull(u), usersAmong(members, List.of(u)));
    }
  }

  /** Returns a pen for each line of an edge. Lines are added if a panel's members need more. */
  private Picture.Pen[] pens(List<Integer> edge, List<Integer> members) {
    List<Integer> here = usersAmong(members, edge);
    Picture.Pen[] pens =
        new Picture.Pen[Math.max(poset.capacity(edge.get(0), edge.get(1)), here.size())];
    Arrays.fill(pens, members.isEmpty() ? Picture.Pen.THIN : Picture.Pen.FAINT);
    for (int member : here) {
      int turn = users.getOrDefault(edge, List.of()).indexOf(member);
      pens[turn % pens.length] = Layout.pen(member, members);
    }
    return pens;
  }

  private List<Integer> usersAmong(List<Integer> members, List<Integer> key) {
    return users.getOrDefault(key, List.of()).stream().filter(members::contains).toList();
  }
}
