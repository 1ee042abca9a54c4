package org.oscd.engine.layer.claim;

import org.oscd.engine.layer.graph.Graph;

/**
 * A kind of claim that has keys, and that one arc makes whatever other arcs are taken. No
 * {@linkplain ClaimKeys bucket} may ever have more than s of its claims at a time.
 */
interface ArcClaim {
  /**
   * Adds the keys of an arc to a list of so many, and returns the list's new length. An arc that
   * makes no claim of this kind adds nothing.
   */
  int add(int member, Graph graph, int left, int slot, long[] out, int count);
}
