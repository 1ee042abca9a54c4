package org.oscd.engine.layer.claim;

import org.oscd.engine.layer.graph.Graph;

/**
 * Which slots are claims by themselves. If all members are grown under one rotation, a left node
 * and a slot are the same edge of the cube in each of them. That claim needs no key, and a solver
 * can keep it in one bit. An edge-disjoint family then has no other claims.
 */
enum SlotClaim {
  /** The members' slots do not correspond, so edges are claimed by keys. */
  NOTHING,
  /** Each edge is claimed by its slot. Any number of members may take a stop. */
  EDGES,
  /**
   * Each edge and each stop is claimed by its slot. A chain that stops is one set, and owns that.
   */
  ALL;

  /** Returns a bit for each slot of a left node that only one member may take. */
  int exclusive(Graph graph, int left) {
    return this == NOTHING ? 0 : graph.slots(left) & ~(this == ALL ? 0 : graph.stops(left));
  }
}
