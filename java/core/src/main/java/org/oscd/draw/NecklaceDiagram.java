package org.oscd.draw;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.guard.Sizes;
import org.oscd.necklace.NecklacePoset;

/** The necklace poset. Full necklaces are shaded, and a capacity is drawn as parallel lines. */
public final class NecklaceDiagram {
  /** The largest n. */
  public static final int MAX_DIMENSION = 10;

  private static final double BEND = 4;

  private NecklaceDiagram() {}

  /**
   * Draws N_n with some of its unimodal SCDs.
   *
   * @param scds chains of representatives, by the member's index
   */
  public static Picture of(int n, boolean reduced, Map<Integer, Decomposition> scds, Page page) {
    Sizes.requireDimension(n, MAX_DIMENSION, "a picture of the necklace poset");
    NecklacePoset poset = reduced ? NecklacePoset.reduced(n) : NecklacePoset.of(n);
    List<Integer> members = scds.keySet().stream().sorted().toList();
    Layout layout =
        new Layout(
            IntStream.rangeClosed(0, n).mapToObj(poset::level).toList(),
            u -> name(poset.rotation().least(poset.representative(u)), n),
            members.size(),
            page);
    Map<List<Integer>, List<Integer>> users = new HashMap<>();
    for (int i : members) {
      Decomposition scd = requireNonNull(scds.get(i));
      for (int c = 0; c < scd.chainCount(); c++) {
        List<Integer> chain = Arrays.stream(scd.chain(c)).mapToObj(poset::necklaceOf).toList();
        // A chain of one necklace is listed under that alone, and any other under its edges.
        for (int k = Math.min(2, chain.size()); k <= chain.size(); k++) {
          users
              .computeIfAbsent(chain.subList(Math.max(0, k - 2), k), unused -> new ArrayList<>())
              .add(i);
        }
      }
    }
    Picture picture = layout.panel(members);
    Picture.Pen unused = members.isEmpty() ? Picture.Pen.PLAIN : Picture.Pen.FAINT;
    for (boolean used : new boolean[] {false, true}) {
      for (int u = 0; u < poset.count(); u++) {
        for (int v :
            poset.edgesAbove(u).stream().mapToInt(NecklacePoset.Edge::upper).distinct().toArray()) {
          List<Integer> through = users.getOrDefault(List.of(u, v), List.of());
          int copies = Math.max(poset.capacity(u, v), through.size());
          for (int copy = used ? 0 : through.size();
              copy < (used ? through.size() : copies);
              copy++) {
            layout.join(
                picture,
                u,
                v,
                BEND * (copy - (copies - 1) / 2.0),
                used ? Picture.Pen.of(through.get(copy), members) : unused);
          }
        }
      }
    }
    for (int u = 0; u < poset.count(); u++) {
      layout.node(picture, u, poset.isFull(u), users.getOrDefault(List.of(u), List.of()));
    }
    return picture;
  }

  /** In wide posets a bitstring is the shorter name. */
  private static String name(int set, int n) {
    return n <= 8 ? ChainTable.name(set) : Cube.format(set, n);
  }
}
