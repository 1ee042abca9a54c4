package org.oscd.engine.layer;

import java.util.List;
import java.util.SplittableRandom;
import org.oscd.Fixtures;
import org.oscd.construct.Classical;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Problem;
import org.oscd.engine.Run;
import org.oscd.engine.Tally;
import org.oscd.engine.layer.claim.GivenMembers;
import org.oscd.engine.layer.graph.LayerLevels;
import org.oscd.engine.layer.graph.OrbitCache;
import org.oscd.engine.layer.imposed.GroupSymmetry;
import org.oscd.engine.layer.imposed.RotationSymmetry;
import org.oscd.engine.layer.imposed.Symmetry;
import org.oscd.engine.layer.matching.MatchingLayerSolver;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.machine.Context;
import org.oscd.symmetry.CycleNotation;

/** Takes a test through the layers of a search, one at a time. */
public final class Layers {
  public final Context context = Context.of(1);
  public final Problem problem;
  private final GivenMembers given;
  private final OrbitCache cache;
  private PartialFamily family;

  /**
   * Starts at the middle.
   *
   * @param imposed generators; or the number of rotated elements, which "complement", "reflection"
   *     or "given" may follow
   */
  public Layers(int n, int s, String kind, String imposed) {
    problem = Fixtures.problem(n, s, kind);
    given =
        new GivenMembers(
            imposed.endsWith("given") ? List.of(Classical.GREENE_KLEITMAN.of(n)) : List.of(),
            context);
    Symmetry symmetry =
        imposed.startsWith("(")
            ? new GroupSymmetry(CycleNotation.parse(imposed, n, s))
            : new RotationSymmetry(
                n,
                s - given.members().size(),
                Integer.parseInt(imposed.split(" ", -1)[0]),
                imposed.matches(".*(complement|reflection)") ? 1 : 0,
                imposed.endsWith("reflection"));
    cache = new OrbitCache(n, context);
    family = PartialFamily.start(n, symmetry, cache);
  }

  boolean isFinished() {
    return family.depth() == LayerLevels.count(problem);
  }

  public Layer next(SplittableRandom random) {
    LayerLevels levels = LayerLevels.of(problem, family.depth());
    if (!family.symmetry().reaches(levels.outerLevel())) {
      family = family.unrolled(levels, cache, context);
    }
    return Layer.after(family, problem, given, cache, random, context);
  }

  void advance(Layer layer, byte[][] slots) {
    family = family.grown(layer, slots, context);
  }

  /** Has the matching engine solve so many layers, and returns the one after them. */
  public Layer after(int depth, SplittableRandom random) {
    while (family.depth() < depth) {
      Layer layer = next(random);
      advance(layer, solve(layer, random));
    }
    return next(random);
  }

  /** Has the matching engine solve one layer. */
  public byte[][] solve(Layer layer, SplittableRandom random) {
    Run run = new Run(0, context, SolverLibrary::preferred, true, event -> {}, new Tally());
    TimeEstimate estimate = new TimeEstimate(problem, System::nanoTime);
    estimate.begin(family.depth());
    return new MatchingLayerSolver().solve(layer, 1, random, run, estimate).orElseThrow();
  }

  List<Decomposition> given() {
    return given.members();
  }

  /** Returns all chains of all new members, as they would be after a layer's matchings. */
  List<Decomposition> membersAfter(Layer layer, byte[][] slots) {
    return new Assembly(family.grown(layer, slots, context)).members(context);
  }
}
