package org.oscd.engine.layer;

import org.oscd.cube.Decomposition;
import org.oscd.symmetry.Group;

/**
 * One member's bipartite graph in a layer, all of whose left nodes must be matched. Nodes are
 * orbits of sets. An arc is a left node and one of its <em>slots</em>, and is worked out when asked
 * for. The first left nodes are new sets, with arcs to the first right nodes, which are ends of
 * chains.
 */
public abstract sealed class Graph permits OneSidedGraph, TwoSidedGraph {
  /** No node, slot or set. */
  public static final int NONE = -1;

  /** The chains that go on after a layer, and those that have ended in it. */
  record Grown(Decomposition open, Decomposition closed) {}

  final Decomposition chains;
  final Covers covers;
  final int[] entries;
  final int inwardDegree;
  final int newSets;

  Graph(Decomposition chains, Covers covers) {
    this.chains = chains;
    this.covers = covers;
    entries = covers.entries;
    inwardDegree = covers.inwardDegree;
    newSets = covers.outer.size();
  }

  /** Returns the number of left nodes that are new sets. Any others are tops of chains. */
  public final int newSets() {
    return newSets;
  }

  public abstract int lefts();

  public abstract int rights();

  /** Returns a bit for each slot of a left node whose arc is an edge of the cube. */
  public abstract int edges(int left);

  /** Returns a bit for each slot of a left node whose arc ends a chain. */
  public abstract int stops(int left);

  /** Returns the right node of an arc. */
  public abstract int head(int left, int slot);

  /** Does the same for many arcs. Loops that do little else let their cache misses overlap. */
  public abstract void heads(int[] arcs, int count, int[] out);

  /** Lists the left nodes that have an arc to a right one, and returns how many there are. */
  public abstract int tails(int right, int[] out);

  /** Returns the set that an arc adds to its chain as that is stored, or none for a stop. */
  public abstract int set(int left, int slot);

  abstract int chain(int left, int slot);

  /** Returns the orbit, on the inner level, of the end at which an arc meets its chain. */
  abstract int end(int left, int slot);

  /** Returns the chains that follow from a slot for each left node. */
  abstract Grown grow(byte[] slots);

  /** Returns how many renamings of the member keep the chain of an arc. */
  final int symmetries(int left, int slot) {
    return covers.inner.stabiliser(end(left, slot)).length;
  }

  /** Says whether the renamings that keep an arc's new set are just those that keep its chain. */
  final boolean keepsStabiliser(int left, int slot) {
    int[] keeping = covers.inner.stabiliser(end(left, slot));
    int entry = entry(left, slot);
    int orbit = left < newSets ? left : Covers.orbit(entry);
    for (int g : keeping) {
      if (covers.inner.group().apply(Covers.bit(entry), g) != Covers.bit(entry)) {
        return false;
      }
    }
    return covers.outer.stabiliser(orbit).length == keeping.length;
  }

  /** Returns the entry of {@link Covers} for an arc that is an edge. */
  abstract int entry(int left, int slot);

  /** Adds the sets of a chain, renamed, to the open chain of a builder. */
  final void copy(int chain, int g, Decomposition.Builder out) {
    Group group = covers.inner.group();
    for (int k = 0, size = chains.size(chain); k < size; k++) {
      out.add(g == 0 ? chains.set(chain, k) : group.apply(chains.set(chain, k), g));
    }
  }
}
