package org.oscd.engine.layer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oscd.cube.Cube;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.engine.Method;
import org.oscd.engine.Run;
import org.oscd.engine.Setting;
import org.oscd.engine.Settings;
import org.oscd.engine.Verdict;
import org.oscd.machine.Workers;
import org.oscd.search.Engine;
import org.oscd.search.Pairing;
import org.oscd.symmetry.Primes;
import org.oscd.symmetry.Rotation;

/** What the engines that grow a family layer by layer have in common. */
public abstract class GrowthMethod implements Method {
  public static final Setting<Integer> ROTATE = new Setting<>("rotate");
  public static final Setting<Pairing> PAIRING = new Setting<>("pairing", Pairing.COMPLEMENT);
  public static final Setting<Path> CHECKPOINT = new Setting<>("checkpoint");
  public static final List<Setting<?>> SETTINGS =
      List.of(ROTATE, Settings.PAIRS, PAIRING, Settings.GROUP, Settings.EXTEND, CHECKPOINT);

  private static final String AUTO = "auto";

  private final Settings settings;
  private final Problem problem;
  private final Engine engine;
  private final LayerSolver solver;
  private final GivenMembers given;

  /** The number of members that are searched for. */
  private final int wanted;

  private final int pairs;
  private final Pairing pairing;
  private final Optional<GroupSymmetry> group;
  private @Nullable List<Symmetry> rotations;
  private @Nullable Checkpoint checkpoint;

  protected GrowthMethod(Settings settings, Engine engine, LayerSolver solver) {
    this.settings = settings;
    this.engine = engine;
    this.solver = solver;
    problem = settings.problem();
    given = new GivenMembers(settings.get(Settings.EXTEND).map(Family::members).orElse(List.of()));
    wanted = problem.s() - given.members().size();
    pairs = settings.pairs(0);
    pairing = settings.get(PAIRING).orElse(Pairing.COMPLEMENT);
    Settings.refuse(
        2 * pairs > wanted && !given.isEmpty(),
        Settings.PAIRS + " couples new members only, of which there are " + wanted);
    Settings.refuse(
        pairs == 0 && pairing != Pairing.COMPLEMENT, PAIRING + " needs " + Settings.PAIRS);
    Settings.refuse(
        problem.kind() == Kind.ORTHOGONAL && pairs > 0 && pairing == Pairing.COMPLEMENT,
        "orthogonal decompositions grow on one side at a time, so they pair only by reflection; see"
            + " "
            + PAIRING);
    int p = settings.get(ROTATE).orElse(1);
    Settings.refuse(
        p != 1 && (p > problem.n() || 2 * p <= problem.n() + 2 || !Primes.isPrime(p)),
        ROTATE + " takes 1, or a prime p with n/2 + 1 < p <= n");
    Settings.refuse(
        settings.get(Settings.GROUP).isPresent() && !isSymmetryOpen(),
        Settings.GROUP
            + " goes with none of "
            + ROTATE
            + ", "
            + Settings.PAIRS
            + " and "
            + Settings.EXTEND);
    group =
        settings
            .get(Settings.GROUP)
            .filter(text -> !text.equalsIgnoreCase(AUTO) && problem.s() <= Cube.bound(problem.n()))
            .map(text -> new GroupSymmetry(problem.n(), problem.s(), text));
  }

  private boolean isSymmetryOpen() {
    return settings.get(ROTATE).isEmpty() && pairs == 0 && given.isEmpty();
  }

  /** Returns the largest n: a family that no rotation keeps must be held whole. */
  protected final int maxDimension(int ofEngine) {
    return given.isEmpty() && settings.get(ROTATE).orElse(0) != 1
        ? ofEngine
        : Math.min(ofEngine, Cube.MAX_DIMENSION);
  }

  protected final long bytes(int bytesPerArc) {
    return Footprint.bytes(
        problem, group.isPresent() ? group.get() : rotations().get(0), bytesPerArc);
  }

  protected final Problem problem() {
    return problem;
  }

  private synchronized List<Symmetry> rotations() {
    if (rotations == null) {
      int n = problem.n();
      List<Integer> orders = new ArrayList<>(Symmetries.rotations(n));
      if (!given.isEmpty()) {
        orders.removeIf(p -> p == 1 || !given.areKeptBy(new Rotation(p), n));
        orders.add(1);
      }
      rotations = new ArrayList<>();
      for (int p : settings.get(ROTATE).map(List::of).orElse(orders)) {
        rotations.add(new RotationSymmetry(n, wanted, p, pairs, pairing));
      }
    }
    return rotations;
  }

  @Override
  public final Optional<String> obstacle() {
    return group.flatMap(symmetry -> Symmetries.obstacle(problem, symmetry));
  }

  @Override
  public final String options() {
    return settings.options(engine)
        + settings.get(ROTATE).map(p -> " --rotate " + p).orElse("")
        + (pairs == 0 ? "" : " --pairs " + pairs + " --pairing " + pairing)
        + group.map(symmetry -> " --group " + Settings.quoted(symmetry.toString())).orElse("");
  }

  /** The seed of a checkpoint goes first. */
  @Override
  public final List<Long> prepare(List<Long> offered) {
    List<Long> seeds = new ArrayList<>(offered);
    Optional<Path> file = settings.get(CHECKPOINT);
    if (file.isPresent()) {
      String search =
          options()
              + (usesSolver() ? settings.solverOptions() : "")
              + (given.isEmpty()
                  ? ""
                  : " --extend (a family with the hash " + given.members().hashCode() + ")");
      checkpoint = new Checkpoint(file.get(), problem, wanted, search);
      checkpoint
          .seed()
          .ifPresent(
              saved -> {
                seeds.remove(Math.max(0, seeds.indexOf(saved)));
                seeds.add(0, saved);
              });
    }
    return seeds;
  }

  @Override
  public final Verdict run(Run run) {
    Symmetries symmetries =
        new Symmetries(
            problem,
            group.isPresent() ? List.of(group.get()) : rotations(),
            group.isEmpty() && isSymmetryOpen());
    LayerSearch search = new LayerSearch(problem, symmetries, given, solver, run);
    return new Verdict.Found(Workers.with(run.threads(), () -> search.run(checkpoint)));
  }
}
