package org.oscd.engine.layer.graph;

import static org.oscd.engine.layer.graph.Graph.NONE;

import java.util.Arrays;
import org.oscd.cube.Decomposition;
import org.oscd.symmetry.Group;
import org.oscd.symmetry.Orbits;

/** Extends the chains of one member along the arcs that the solution of a layer has chosen. */
public final class Growth {
  private static final int ROW = 2 * OpenChains.SKIP;

  private final Graph graph;
  private final Covers covers;
  private final Group group;
  private final Orbits places;
  private final LayerLevels levels;
  private final OpenChains old;
  private final byte[] slots;

  /** For each renaming, a row with the new name of each step. */
  private final byte[] names;

  // For each old chain: the element that it gains at the top, and the place of its top after that.
  private final byte[] gains;
  private final int[] newTops;

  /** For each old chain, whether it has been copied to the new open chains. */
  private final boolean[] copied;

  /** The chains that may grow further, and those that have ended in this layer. */
  public record Result(OpenChains open, Decomposition closed) {}

  private Growth(Graph graph, byte[] slots) {
    this.graph = graph;
    this.slots = slots;
    covers = graph.covers();
    group = covers.group();
    places = covers.outer();
    levels = graph.levels();
    old = graph.chains();
    names = new byte[group.order() * ROW];
    for (int g = 0; g < group.order(); g++) {
      for (int element = 0; element < levels.n(); element++) {
        int name = only(group.apply(1 << element, g));
        names[g * ROW + element] = (byte) name;
        names[g * ROW + (element | OpenChains.SKIP)] = (byte) (name | OpenChains.SKIP);
      }
    }
    gains = new byte[old.count()];
    Arrays.fill(gains, (byte) NONE);
    newTops = old.tops.clone();
    copied = new boolean[old.count()];
  }

  /** Takes the slot of each left node, which together must be a matching. */
  public static Result of(Graph graph, byte[] slots) {
    Growth growth = new Growth(graph, slots);
    if (graph.levels().addsTop()) {
      growth.growTops();
    }
    return new Result(growth.open(), growth.closed());
  }

  /** Returns the element of a set that has just one. */
  private static int only(int set) {
    return Integer.numberOfTrailingZeros(set);
  }

  private void growTops() {
    Arrays.fill(newTops, NONE);
    for (int left = levels.isTwoSided() ? graph.newSets() : 0; left < slots.length; left++) {
      if (!graph.isStop(left, slots[left])) {
        growTop(left, slots[left]);
      }
    }
  }

  private void growTop(int left, int slot) {
    int element = only(covers.element(left, slot));
    int g = covers.renaming(left, slot);
    if (left >= graph.newSets()) {
      int toChain = graph.renamingOfTop(left);
      gain(
          graph.chainOfTop(left),
          rename(element, toChain),
          covers.far(left, slot),
          group.then(g, toChain));
    } else {
      // The layer adds only an upper level, so the arc leads from the new set to the top.
      int top = covers.far(left, slot);
      int toChain = group.then(group.inverse(g), graph.renamingOfTop(top));
      gain(graph.chainOfTop(top), rename(element, toChain), left, toChain);
    }
  }

  private void gain(int chain, byte element, int orbit, int g) {
    gains[chain] = element;
    newTops[chain] = places.place(orbit, g);
  }

  private byte rename(int element, int g) {
    return names[g * ROW + element];
  }

  /** The chains that reach the lowest level come first, and then those that only reach the top. */
  private OpenChains open() {
    int first = levels.addsBottom() ? graph.newSets() : old.reachingBottom;
    int[] lowest = levels.addsBottom() ? covers.outer().leastSets() : old.bottoms;
    for (int chain = 0; chain < first; chain++) {
      copied[source(chain)] = true;
    }
    int[] further = levels.isTwoSided() ? new int[0] : reachingOnlyTheTop();
    int count = first + further.length;
    OpenChains open =
        new OpenChains(
            further.length == 0 && lowest.length == count ? lowest : Arrays.copyOf(lowest, count),
            levels.top() - levels.bottom(),
            first);
    for (int chain = 0; chain < first; chain++) {
      if (levels.addsBottom()) {
        open.steps[chain * open.stride] = (byte) only(covers.element(chain, slots[chain]));
        copy(source(chain), covers.renaming(chain, slots[chain]), open, chain, 1);
      } else {
        copy(chain, 0, open, chain, 0);
      }
    }
    for (int k = 0; k < further.length; k++) {
      open.bottoms[first + k] = old.bottoms[further[k]];
      copy(further[k], 0, open, first + k, 0);
    }
    return open;
  }

  /** Returns the old chain that a new chain which reaches the lowest level comes from. */
  private int source(int chain) {
    return levels.addsBottom() ? covers.far(chain, slots[chain]) - graph.newSets() : chain;
  }

  private int[] reachingOnlyTheTop() {
    int[] chains = new int[old.count()];
    int count = 0;
    for (int chain = 0; chain < old.count(); chain++) {
      if (!copied[chain] && newTops[chain] != NONE) {
        copied[chain] = true;
        chains[count++] = chain;
      }
    }
    return Arrays.copyOf(chains, count);
  }

  /**
   * Copies the steps of an old chain and its gain, renamed by g, after so many steps of a new one.
   */
  private void copy(int source, int g, OpenChains open, int chain, int after) {
    int to = chain * open.stride + after;
    for (int at = source * old.stride, end = at + old.stride;
        at < end && old.steps[at] != NONE;
        at++) {
      open.steps[to++] = rename(old.steps[at], g);
    }
    if (gains[source] != NONE) {
      open.steps[to] = rename(gains[source], g);
    }
    int top = newTops[source];
    open.tops[chain] =
        top == NONE ? NONE : places.place(places.number(top), group.then(places.renaming(top), g));
  }

  private Decomposition closed() {
    int chains = 0;
    int sets = 0;
    for (int chain = 0; chain < old.count(); chain++) {
      if (!copied[chain]) {
        chains++;
        sets += old.size(chain);
      }
    }
    Decomposition.Builder out = new Decomposition.Builder(sets, chains);
    for (int chain = 0; chain < old.count(); chain++) {
      if (!copied[chain]) {
        old.copy(chain, out);
      }
    }
    return out.build();
  }
}
