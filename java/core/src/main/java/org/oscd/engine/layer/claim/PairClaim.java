package org.oscd.engine.layer.claim;

import org.oscd.engine.layer.graph.Covers;
import org.oscd.engine.layer.graph.Graph;
import org.oscd.engine.layer.graph.OpenChains;
import org.oscd.symmetry.Group;

/**
 * A new set claims its pair with each set of the chain that it joins. If {1} joins the chain {1,2},
 * {1,2,5}, then no other member may have {1} in a chain with {1,2} or with {1,2,5}. Such a pair is
 * known by its new set and its <em>difference</em>, which here is {2} or {2,5}.
 *
 * @param range the distances at which pairs are claimed by keys
 */
record PairClaim(ClaimKeys keys, ClaimKeys.Range range) implements ArcClaim {
  @Override
  public int add(int member, Graph graph, int left, int slot, long[] out, int count) {
    if (graph.isStop(left, slot)) {
      return count;
    }
    // Differences are renamed so that they start from the least set of the new set's orbit.
    Covers covers = graph.covers();
    Group group = covers.group();
    int far = covers.far(left, slot);
    int renaming = covers.renaming(left, slot);
    boolean fromTop = left >= graph.newSets();
    int newSet = fromTop ? far : left;
    int end = fromTop ? left : far;
    int g = fromTop ? group.inverse(renaming) : renaming;
    int difference = covers.element(left, slot);
    if (fromTop) {
      difference = group.apply(difference, g);
    }
    boolean above = fromTop || !graph.levels().addsBottom();
    int chain = end - graph.newSets();
    if (above) {
      chain = graph.chainOfTop(end);
      g = group.then(group.inverse(graph.renamingOfTop(end)), g);
    }

    int length = count;
    if (range.nearest() == 1) {
      length = keys.addPair(member, above, newSet, difference, out, length);
    }
    OpenChains chains = graph.chains();
    for (int k = 0; k < chains.longest() && range.farthest() > 1; k++) {
      int step = chains.step(chain, above ? chains.longest() - 1 - k : k);
      if (step != 0) {
        difference |= group.apply(step, g);
        length = keys.addPair(member, above, newSet, difference, out, length);
      }
    }
    return length;
  }
}
