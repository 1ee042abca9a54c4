package org.oscd.search.exact;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.oscd.cube.Cube;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.io.AtomicFile;
import org.oscd.ipasir.Feature;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.search.Engine;
import org.oscd.search.run.Cancellation;
import org.oscd.search.run.Encoding;
import org.oscd.search.run.Formula;
import org.oscd.search.run.Method;
import org.oscd.search.run.RefinementLoop;
import org.oscd.search.run.Run;
import org.oscd.search.run.Setting;
import org.oscd.search.run.Settings;
import org.oscd.search.run.Verdict;

/** The exact engine. */
public final class ExactMethod implements Method {
  public static final Setting<Path> PROOF = new Setting<>("proof");
  public static final List<Setting<?>> SETTINGS = List.of(Settings.SOLVER, PROOF);

  private final Settings settings;
  private final Problem problem;
  private final boolean orthogonal;

  public ExactMethod(Settings settings) {
    this.settings = settings;
    problem = settings.problem();
    orthogonal = problem.kind() == Kind.ORTHOGONAL;
  }

  /** Says whether a proof is wanted, or the problem is one of the two that need a refutation. */
  public static boolean isNeeded(Settings settings) {
    Problem problem = settings.problem();
    boolean tight =
        problem.kind() == Kind.ALMOST_ORTHOGONAL
            && (problem.n() == 4 || problem.n() == 6)
            && problem.s() == Cube.bound(problem.n());
    return settings.get(PROOF).isPresent() || (tight && settings.firstOutside(SETTINGS).isEmpty());
  }

  @Override
  public int maxDimension() {
    return orthogonal ? OrthogonalEncoding.MAX_DIMENSION : ScdEncoding.MAX_DIMENSION;
  }

  @Override
  public long bytes() {
    return (long)
        (Math.pow(orthogonal ? 4 : 3, problem.n()) * problem.s() * (orthogonal ? 150 : 1500));
  }

  @Override
  public String options() {
    return settings.options(Engine.EXACT);
  }

  @Override
  public List<Long> prepare(List<Long> seeds) {
    return settings.get(PROOF).isPresent() ? seeds.subList(0, 1) : seeds;
  }

  @Override
  public Verdict run(Run run) {
    Optional<Path> proof = settings.get(PROOF);
    return proof.isPresent()
        ? refute(run, proof.get())
        : RefinementLoop.solve(encoding(run.cancellation()).orElseThrow(), run, null);
  }

  /** Keeps the solver's proof, and the formula, if the search ends in a refutation. */
  private Verdict refute(Run run, Path proof) {
    SolverLibrary library = settings.library();
    Settings.refuse(
        !library.features().contains(Feature.PROOF),
        "the solver "
            + library.name()
            + " writes no proofs; take cadical or glucose, or give the output of 'oscd cnf' to a"
            + " solver that does");
    Path formula = Path.of(proof + ".cnf");
    AtomicFile.requireWritable(formula);
    try (AtomicFile file = new AtomicFile(proof)) {
      Encoding encoding = encoding(run.cancellation()).orElseThrow();
      Verdict verdict = RefinementLoop.solve(encoding, run, file.temporary());
      if (verdict instanceof Verdict.Impossible) {
        AtomicFile.write(formula, new Formula(problem, options(), encoding)::writeTo);
        file.commit();
      }
      return verdict;
    }
  }

  @Override
  public Optional<Encoding> encoding(Cancellation cancellation) {
    return Optional.of(
        orthogonal
            ? new OrthogonalEncoding(problem, cancellation)
            : new ScdEncoding(problem, true, cancellation));
  }
}
