package org.oscd.search.growth;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oscd.cube.Cube;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.search.Engine;
import org.oscd.search.Pairing;
import org.oscd.search.run.Method;
import org.oscd.search.run.Run;
import org.oscd.search.run.Setting;
import org.oscd.search.run.Settings;
import org.oscd.search.run.Verdict;
import org.oscd.symmetry.Rotation;

/** What the engines that grow a family layer by layer have in common. */
public abstract class GrowthMethod implements Method {
  public static final Setting<Integer> ROTATE = new Setting<>("rotate");
  public static final Setting<Pairing> PAIRING = new Setting<>("pairing", Pairing.COMPLEMENT);
  public static final Setting<Path> CHECKPOINT = new Setting<>("checkpoint");
  public static final List<Setting<?>> SETTINGS =
      List.of(ROTATE, Settings.PAIRS, PAIRING, CHECKPOINT);

  private final Settings settings;
  private final Problem problem;
  private final Engine engine;
  private final LayerSolver solver;
  private final int pairs;
  private final Pairing pairing;
  private @Nullable Checkpoint checkpoint;

  protected GrowthMethod(Settings settings, Engine engine, LayerSolver solver) {
    this.settings = settings;
    this.engine = engine;
    this.solver = solver;
    problem = settings.problem();
    pairs = settings.pairs(0);
    pairing = settings.get(PAIRING).orElse(Pairing.COMPLEMENT);
    Settings.refuse(
        pairs == 0 && pairing != Pairing.COMPLEMENT, PAIRING + " needs " + Settings.PAIRS);
    Settings.refuse(
        problem.kind() == Kind.ORTHOGONAL && pairs > 0 && pairing == Pairing.COMPLEMENT,
        "orthogonal decompositions grow on one side at a time, so they pair only by reflection; see"
            + " "
            + PAIRING);
    int p = settings.get(ROTATE).orElse(1);
    Settings.refuse(
        p != 1 && (p > problem.n() || 2 * p <= problem.n() + 2 || !Cube.isPrime(p)),
        ROTATE + " takes 1, or a prime p with n/2 + 1 < p <= n");
  }

  protected final long bytes(int bytesPerArc) {
    return LayerSearch.bytes(problem, symmetries().get(0).rotation(), bytesPerArc);
  }

  private List<Symmetry> symmetries() {
    return settings
        .get(ROTATE)
        .map(p -> List.of(new Rotation(p)))
        .orElseGet(() -> Symmetry.rotations(problem.n()))
        .stream()
        .map(rotation -> new Symmetry(problem.n(), rotation, pairs, pairing))
        .toList();
  }

  @Override
  public final String options() {
    return settings.options(engine)
        + settings.get(ROTATE).map(p -> " --rotate " + p).orElse("")
        + (pairs == 0 ? "" : " --pairs " + pairs + " --pairing " + pairing);
  }

  /** The seed of a checkpoint goes first. */
  @Override
  public final List<Long> prepare(List<Long> offered) {
    checkpoint =
        settings
            .get(CHECKPOINT)
            .map(
                file ->
                    new Checkpoint(
                        file, problem, options() + (usesSolver() ? settings.solverOptions() : "")))
            .orElse(null);
    List<Long> seeds = new ArrayList<>(offered);
    if (checkpoint != null && checkpoint.seed().isPresent()) {
      Long saved = checkpoint.seed().getAsLong();
      seeds.remove(seeds.contains(saved) ? saved : seeds.get(0));
      seeds.add(0, saved);
    }
    return seeds;
  }

  @Override
  public final Verdict run(Run run) {
    return new Verdict.Found(new LayerSearch(problem, symmetries(), solver, checkpoint).run(run));
  }
}
