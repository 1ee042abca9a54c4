package org.oscd.engine.layer.claim;

import org.oscd.engine.layer.graph.Arc;
import org.oscd.engine.layer.graph.Covers;
import org.oscd.engine.layer.graph.Graph;
import org.oscd.symmetry.Group;

/**
 * A chain that grows down to x and up to y claims the pair (x, y). Neither arc makes that claim
 * alone. In the first layer of an even cube, two chains that both claim it form what the paper
 * calls a <em>diamond</em>.
 */
record EndsClaim(ClaimKeys keys) {
  /** See {@link Claims#addEnds}. The two arcs must meet the same chain. */
  int add(int member, Graph graph, int down, int up, long[] out, int count) {
    Covers covers = graph.covers();
    Group group = covers.group();
    int lower = Arc.node(down);
    int top = Arc.node(up);
    assert covers.far(lower, Arc.slot(down)) == graph.bottom(top)
        : "the arcs meet different chains";

    int chain = graph.chainOfTop(top);
    int gained = group.apply(covers.element(top, Arc.slot(up)), graph.renamingOfTop(top));
    for (int k = 0; k < graph.chains().longest(); k++) {
      gained |= graph.chains().step(chain, k);
    }
    int difference =
        covers.element(lower, Arc.slot(down))
            | group.apply(gained, covers.renaming(lower, Arc.slot(down)));
    int length = keys.addPair(member, false, lower, difference, out, count);
    return keys.allows(out, count, length, covers.stabiliser(lower).length)
        ? length
        : Claims.FORBIDDEN;
  }
}
