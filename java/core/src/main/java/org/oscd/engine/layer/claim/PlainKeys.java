package org.oscd.engine.layer.claim;

import org.oscd.engine.layer.graph.Graph;

/**
 * Keys for the usual case: one rotation keeps every member, all its orbits on the layer's levels
 * are of full size, and no member is given or is the image of another. A member's orbits are then
 * those of the family, so a key needs no lookup and no claim is ruled out beforehand.
 */
final class PlainKeys extends ClaimKeys {
  PlainKeys(Graph graph, Range range) {
    super(graph.levels(), range, graph.newSets(), graph.nodes() - graph.newSets());
  }

  @Override
  int addPair(int member, boolean above, int orbit, int difference, long[] out, int count) {
    out[count] = pairKey(above, orbit, difference);
    return count + 1;
  }

  @Override
  int addOwned(int member, boolean above, int orbit, long[] out, int count) {
    out[count] = ownedKey(above, orbit);
    return count + 1;
  }

  @Override
  boolean allows(long[] keys, int from, int to, int symmetries) {
    return true;
  }
}
