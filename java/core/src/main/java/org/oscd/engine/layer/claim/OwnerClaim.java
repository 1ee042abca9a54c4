package org.oscd.engine.layer.claim;

import org.oscd.cube.Cube;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.engine.layer.graph.Graph;
import org.oscd.engine.layer.graph.LayerLevels;

/**
 * A family is good if each of its chains of one or two sets can own one of them, with no set owned
 * twice. So such a chain claims a set when it stops: its bottom by the first of its stops, and its
 * top by the second.
 *
 * <p>Who owns what is chosen with the imposed symmetry, too. Under a group of even order that can
 * shut a good family out, as a renaming may swap the two sets of a chain.
 */
record OwnerClaim(ClaimKeys keys) implements ArcClaim {
  /**
   * Returns how many sets a chain that stops in a layer can choose from to own; 0 if it owns none.
   *
   * <p>A good family has each middle set of an even cube stop at most once. Two kinds of search ask
   * the same of a family that need not be good. With b_n members that follows by counting, and
   * saying so guides the search. In a plain edge-disjoint search it makes the first layer a regular
   * graph, which can always be solved.
   */
  static int choices(Problem problem, LayerLevels levels, boolean plain) {
    int size = levels.innerTop() - levels.innerBottom() + 1;
    boolean stopsOnce =
        size == 1
            && (problem.s() == Cube.bound(problem.n())
                || (plain && problem.kind() == Kind.EDGE_DISJOINT));
    return levels.isTwoSided() && (stopsOnce || (size <= 2 && problem.good())) ? size : 0;
  }

  @Override
  public int add(int member, Graph graph, int left, int slot, long[] out, int count) {
    if (!graph.isStop(left, slot)) {
      return count;
    }
    boolean top = slot > Integer.numberOfTrailingZeros(graph.stops(left));
    int orbit = top ? left - graph.newSets() : graph.chainOfTop(left);
    return keys.addOwned(member, top, orbit, out, count);
  }
}
