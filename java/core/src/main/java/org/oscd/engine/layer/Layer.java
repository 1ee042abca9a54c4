package org.oscd.engine.layer;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.oscd.cube.Problem;
import org.oscd.engine.layer.claim.Claims;
import org.oscd.engine.layer.claim.GivenMembers;
import org.oscd.engine.layer.graph.Covers;
import org.oscd.engine.layer.graph.Graph;
import org.oscd.engine.layer.graph.LayerLevels;
import org.oscd.engine.layer.graph.OrbitCache;
import org.oscd.engine.layer.imposed.Symmetry;
import org.oscd.machine.Context;
import org.oscd.symmetry.Group;

/**
 * One step outwards from the middle of the cube: a {@link Graph} for each member that is grown, and
 * the {@link Claims} that keep them apart. A solution gives each left node of each member a slot,
 * so that no right node is used twice in a member and no claim is made twice in the family.
 *
 * @param usable for each member and left node, a bit for each slot that may be taken
 * @param familySize the number of members of the whole family, grown or not
 */
public record Layer(List<Graph> graphs, Claims claims, List<int[]> usable, int familySize) {
  /** Sets up the layer that comes after a partial family. */
  static Layer after(
      PartialFamily family,
      Problem problem,
      GivenMembers given,
      OrbitCache cache,
      SplittableRandom random,
      Context context) {
    Symmetry symmetry = family.symmetry();
    LayerLevels levels = LayerLevels.of(problem, family.depth());
    IdentityHashMap<Group, Covers> tables = new IdentityHashMap<>();
    for (int i = 0; i < symmetry.members(); i++) {
      tables.computeIfAbsent(
          symmetry.stabiliser(i), group -> cache.covers(levels.outerLevel(), group));
    }
    List<Graph> graphs =
        forEachMember(
            symmetry.members(),
            levels.depth() == 0 && tables.size() == 1,
            context,
            i ->
                new Graph(
                    levels,
                    requireNonNull(tables.get(symmetry.stabiliser(i))),
                    family.open().get(i),
                    Claims.stops(problem, levels)));
    Claims claims =
        Claims.of(problem, graphs.toArray(Graph[]::new), symmetry, given, cache, random);
    List<int[]> usable =
        forEachMember(
            graphs.size(), claims.sharesSlots(), context, i -> claims.usableSlots(i, context));
    return new Layer(graphs, claims, usable, problem.s());
  }

  /** Makes something for each member, or only once if that would be the same for all. */
  private static <T> List<T> forEachMember(
      int members, boolean alike, Context context, IntFunction<T> make) {
    return alike ? Collections.nCopies(members, make.apply(0)) : context.map(members, make);
  }

  public LayerLevels levels() {
    return graphs.get(0).levels();
  }

  /** Returns the number of members that are grown. */
  public int members() {
    return graphs.size();
  }

  public Graph graph(int member) {
    return graphs.get(member);
  }

  /** Returns the number of left nodes of all members together. */
  public long nodes() {
    long nodes = 0;
    for (Graph graph : graphs) {
      nodes += graph.lefts();
    }
    return nodes;
  }

  /** Returns the most nodes that one side of any member's graph is numbered by. */
  public int mostNodes() {
    int most = 0;
    for (Graph graph : graphs) {
      most = Math.max(most, graph.nodes());
    }
    return most;
  }

  /**
   * Says whether all members have one regular graph, and claim nothing but its arcs. By Koenig's
   * theorem each then has a perfect matching in what the perfect matchings of any others leave.
   */
  public boolean isRegular() {
    return levels().depth() == 0 && !claims.hasKeys() && graph(0).isSquare();
  }

  /** Returns this layer without the claims that have keys. */
  public Layer slotsOnly() {
    return new Layer(graphs, claims.slotsOnly(), usable, familySize);
  }
}
