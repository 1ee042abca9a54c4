package org.oscd.necklace;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.oscd.cube.Cube;
import org.oscd.symmetry.Rotation;

/**
 * The necklace poset N_n as a multigraph (paper, section 3). Necklaces are numbered level by level,
 * and each has one fixed representative.
 *
 * <p>Between two necklaces there is an edge for each way to get from the representative of the one
 * that is farther from the middle to a set of the other. The number of these parallel edges is
 * their <em>capacity</em>. In N_5, the set {1} leads to {1, 2} and to {1, 5}, which are in one
 * necklace, so there the capacity is 2.
 */
public final class NecklacePoset {
  /**
   * One of the parallel edges between two necklaces.
   *
   * @param from a set of the lower necklace
   * @param to a set of the upper necklace that covers it. Of these two sets, the one that is
   *     farther from the middle is the representative of its necklace
   */
  public record Edge(int id, int lower, int upper, int from, int to) {}

  private final int n;
  private final Rotation rotation;
  private final int[] necklaceOf;
  private final IntArrayList representatives = new IntArrayList();
  private final int[] levelStarts;
  private final List<Edge> edges = new ArrayList<>();
  private final List<List<Edge>> above = new ArrayList<>();
  private final List<List<Edge>> below = new ArrayList<>();

  /** Returns N_n. */
  public static NecklacePoset of(int n) {
    return new NecklacePoset(n, false);
  }

  /**
   * Returns the paper's reduced multigraph. It lacks the edges that lead from a deficient necklace
   * to a full one farther from the middle, as no unimodal chain can use them.
   */
  public static NecklacePoset reduced(int n) {
    return new NecklacePoset(n, true);
  }

  private NecklacePoset(int n, boolean reduced) {
    this.n = n;
    rotation = new Rotation(n);
    necklaceOf = new int[1 << n];
    levelStarts = new int[n + 2];
    for (int k = 0; k <= n; k++) {
      // Above the middle we take the complements of the representatives below it. Then the
      // complement of an edge is an edge as it stands, and parallel edges have different ones.
      int flip = 2 * k > n ? Cube.full(n) : 0;
      for (int set : Cube.level(n, Math.min(k, n - k))) {
        if (rotation.least(set) == set) {
          addNecklace(set ^ flip);
        }
      }
      levelStarts[k + 1] = representatives.size();
    }
    for (int necklace = 0; necklace < count(); necklace++) {
      int outer = representative(necklace);
      int level = Integer.bitCount(outer);
      for (int bit = 1; bit < 1 << n; bit <<= 1) {
        boolean inwards = (outer & bit) == 0 ? 2 * level < n : 2 * level > n + 1;
        if (inwards && (!reduced || isFull(necklaceOf[outer ^ bit]) || !isFull(necklace))) {
          addEdge(outer & ~bit, outer | bit);
        }
      }
    }
  }

  private void addNecklace(int representative) {
    for (int steps = 0; steps < n; steps++) {
      necklaceOf[rotation.apply(representative, steps)] = representatives.size();
    }
    representatives.add(representative);
    above.add(new ArrayList<>());
    below.add(new ArrayList<>());
  }

  private void addEdge(int from, int to) {
    Edge edge = new Edge(edges.size(), necklaceOf[from], necklaceOf[to], from, to);
    edges.add(edge);
    above.get(edge.lower).add(edge);
    below.get(edge.upper).add(edge);
  }

  public int n() {
    return n;
  }

  public Rotation rotation() {
    return rotation;
  }

  /** Returns the number of necklaces. */
  public int count() {
    return representatives.size();
  }

  /** Returns the necklaces of a level. */
  public int[] level(int k) {
    return IntStream.range(levelStarts[k], levelStarts[k + 1]).toArray();
  }

  public int levelOf(int necklace) {
    return Integer.bitCount(representative(necklace));
  }

  public int necklaceOf(int set) {
    return necklaceOf[set];
  }

  public int representative(int necklace) {
    return representatives.get(necklace);
  }

  /** Returns the number of sets in a necklace. */
  public int size(int necklace) {
    return rotation.period(representative(necklace));
  }

  /** Says whether a necklace has n sets. Any other is deficient. */
  public boolean isFull(int necklace) {
    return size(necklace) == n;
  }

  public int complement(int necklace) {
    return necklaceOf[representative(necklace) ^ Cube.full(n)];
  }

  public Edge complement(Edge edge) {
    return edgeThrough(edge.to ^ Cube.full(n), edge.from ^ Cube.full(n)).orElseThrow();
  }

  public List<Edge> edges() {
    return Collections.unmodifiableList(edges);
  }

  public List<Edge> edgesAbove(int necklace) {
    return Collections.unmodifiableList(above.get(necklace));
  }

  public List<Edge> edgesBelow(int necklace) {
    return Collections.unmodifiableList(below.get(necklace));
  }

  /** Returns the number of parallel edges between two necklaces. */
  public int capacity(int lower, int upper) {
    return (int) above.get(lower).stream().filter(edge -> edge.upper == upper).count();
  }

  /**
   * Returns the edge of N_n that an edge of the cube rotates to, unless this multigraph lacks it.
   * At a deficient necklace there are several, and this is the one that takes the fewest steps.
   */
  public Optional<Edge> edgeThrough(int from, int to) {
    for (int steps = 0; steps < n; steps++) {
      for (Edge edge : above.get(necklaceOf[from])) {
        if (edge.from == rotation.apply(from, steps) && edge.to == rotation.apply(to, steps)) {
          return Optional.of(edge);
        }
      }
    }
    return Optional.empty();
  }
}
