package org.oscd.search.matching;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.oscd.search.growth.Graph;
import org.oscd.search.growth.Layer;

/**
 * A partial matching for each member of a layer, with no claim made twice. Taking an arc evicts
 * whatever is in its way, and each evicted left node joins a queue of those waiting for an arc.
 */
final class Matchings {
  static final int NONE = Graph.NONE;

  final Layer layer;
  final Graph[] graphs;

  /** For each member and left node, its arc. */
  final int[][] arcAt;

  /** For each member and right node, the left node matched to it. */
  final int[][] leftAt;

  /** For each claim, the node whose arc makes it, or 0. See {@link #node}. */
  int[] holders;

  /** The unmatched left nodes, less the one that is being served. */
  final IntArrayDeque waiting = new IntArrayDeque();

  private final boolean claimsEnds;
  private final LongIntHashMap endClaims = new LongIntHashMap();

  /** For each member, chain and image, the claim on its new ends. */
  private final int[][] heldEnds;

  private IntConsumer onEviction = claim -> {};
  private int unmatched;

  Matchings(Layer layer) {
    this.layer = layer;
    claimsEnds = layer.claimsEnds();
    int members = layer.members();
    graphs = new Graph[members];
    arcAt = new int[members][];
    leftAt = new int[members][];
    heldEnds = new int[members][];
    for (int i = 0; i < members; i++) {
      graphs[i] = layer.graph(i);
      arcAt[i] = empty(graphs[i].leftCount());
      leftAt[i] = empty(graphs[i].rightCount());
      heldEnds[i] = empty(claimsEnds ? 2 * graphs[i].leftCount() : 0);
      unmatched += graphs[i].leftCount();
    }
    holders = new int[layer.claimCount()];
  }

  private static int[] empty(int size) {
    int[] array = new int[size];
    Arrays.fill(array, NONE);
    return array;
  }

  /**
   * Packs a member, of which there are at most b_26 = 14, and a left node into a positive number.
   */
  static int node(int member, int left) {
    return (left + 1) << 4 | member;
  }

  static int member(int node) {
    return node & 15;
  }

  static int left(int node) {
    return (node >>> 4) - 1;
  }

  /** Returns the number of left nodes without an arc. The layer is solved at 0. */
  int unmatched() {
    return unmatched;
  }

  boolean claimsEnds() {
    return claimsEnds;
  }

  /** Returns the set by which a chain grows downwards, if it does. */
  int newBottom(int i, int chain) {
    int left = leftAt[i][chain];
    return left == NONE ? NONE : graphs[i].set(arcAt[i][left]);
  }

  /** Returns the set by which a chain grows upwards, if it does. */
  int newTop(int i, int chain) {
    return arcAt[i][chain] == NONE ? NONE : graphs[i].set(arcAt[i][chain]);
  }

  /** Returns the claim on two new ends, unless nobody ever made it. */
  int endsClaim(int bottom, int top, int image) {
    return endClaims.getOrDefault(layer.endsKey(bottom, top, image), NONE);
  }

  /** Says whether an unmatched left node can take an arc without evicting anyone for a claim. */
  boolean isFree(int i, int left, int arc) {
    Graph graph = graphs[i];
    for (int k = 0; k < graph.width(); k++) {
      int claim = graph.claim(arc, k);
      if (claim == NONE) {
        break;
      }
      if (holders[claim] != 0) {
        return false;
      }
    }
    return !claimsEnds || areEndsFree(i, left, arc);
  }

  private boolean areEndsFree(int i, int left, int arc) {
    Graph graph = graphs[i];
    boolean down = left < graph.firstChain();
    int bottom = down ? graph.set(arc) : newBottom(i, left);
    int top = down ? newTop(i, graph.head(arc)) : graph.set(arc);
    for (int image = 0; bottom != NONE && top != NONE && image < layer.images(i); image++) {
      int claim = endsClaim(bottom, top, image);
      if (claim != NONE && holders[claim] != 0) {
        return false;
      }
      if (image == 1 && layer.endsKey(bottom, top, 0) == layer.endsKey(bottom, top, 1)) {
        return false; // The member would share these ends with its own image.
      }
    }
    return true;
  }

  /** Takes a left node's arc away. */
  void release(int i, int left) {
    Graph graph = graphs[i];
    int arc = arcAt[i][left];
    for (int k = 0; k < graph.width() && graph.claim(arc, k) != NONE; k++) {
      holders[graph.claim(arc, k)] = 0;
    }
    if (claimsEnds) {
      int chain = left < graph.firstChain() ? graph.head(arc) : left;
      for (int slot = 2 * chain; slot < 2 * chain + 2; slot++) {
        if (heldEnds[i][slot] != NONE) {
          holders[heldEnds[i][slot]] = 0;
          heldEnds[i][slot] = NONE;
        }
      }
    }
    arcAt[i][left] = NONE;
    leftAt[i][graph.head(arc)] = NONE;
    unmatched++;
  }

  /** Sets who hears of each claim that is taken from its holder. */
  void onEviction(IntConsumer listener) {
    onEviction = listener;
  }

  /** Matches two unmatched nodes along an arc. */
  void take(int i, int left, int arc) {
    Graph graph = graphs[i];
    arcAt[i][left] = arc;
    leftAt[i][graph.head(arc)] = left;
    unmatched--;
    for (int k = 0; k < graph.width() && graph.claim(arc, k) != NONE; k++) {
      seize(graph.claim(arc, k), node(i, left));
    }
    if (claimsEnds) {
      seizeEnds(i, left < graph.firstChain() ? graph.head(arc) : left, left);
    }
  }

  /** The arc that came last answers for the ends, and goes if another chain takes them. */
  private void seizeEnds(int i, int chain, int left) {
    for (int image = 0; image < layer.images(i); image++) {
      int bottom = newBottom(i, chain);
      int top = newTop(i, chain);
      if (bottom == NONE || top == NONE) {
        return;
      }
      long key = layer.endsKey(bottom, top, image);
      endClaims.putIfAbsent(key, layer.claimCount() + endClaims.size());
      int claim = endClaims.get(key);
      if (claim >= holders.length) {
        holders = Arrays.copyOf(holders, claim + claim / 2 + 1);
      }
      // An image with the very same ends evicts the arc itself.
      evict(claim);
      if (newBottom(i, chain) != NONE && newTop(i, chain) != NONE) {
        holders[claim] = node(i, left);
        heldEnds[i][2 * chain + image] = claim;
      }
    }
  }

  private void seize(int claim, int node) {
    evict(claim);
    holders[claim] = node;
  }

  private void evict(int claim) {
    int holder = holders[claim];
    if (holder != 0) {
      release(member(holder), left(holder));
      waiting.addLast(holder);
      onEviction.accept(claim);
    }
  }
}
