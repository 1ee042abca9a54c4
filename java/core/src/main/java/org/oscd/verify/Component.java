package org.oscd.verify;

/**
 * The type of a component of the graph whose edges are the chains of two sets, and whose loops are
 * the chains of one set.
 *
 * @param chains its number of edges and loops
 * @param sets its number of vertices
 * @param onCycles how many of the chains are left when leaves are removed as long as possible
 * @param branches whether some set is in three or more of the chains
 */
public record Component(int chains, int sets, int onCycles, boolean branches) {
  /** Describes the shape, as in "path with 3 edges". */
  @Override
  public String toString() {
    String edges = chains + (chains == 1 ? " edge" : " edges");
    if (sets == 1) {
      return "set that is a chain by itself in "
          + chains
          + (chains == 1 ? " decomposition" : " decompositions");
    } else if (chains < sets) {
      return (branches ? "tree with " : "path with ") + edges;
    } else if (chains > sets) {
      return "component with " + edges + " on only " + sets + " sets";
    }
    return "cycle of length "
        + onCycles
        + (chains > onCycles ? " with " + (chains - onCycles) + " edges attached" : "");
  }
}
