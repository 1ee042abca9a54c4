package org.oscd.engine.exact;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.oscd.cnf.Dimacs;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.engine.Cancellation;
import org.oscd.engine.Encoding;
import org.oscd.engine.Formula;
import org.oscd.engine.Method;
import org.oscd.engine.Run;
import org.oscd.engine.Setting;
import org.oscd.engine.Settings;
import org.oscd.engine.Verdict;
import org.oscd.io.AtomicFile;
import org.oscd.ipasir.Feature;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.search.Engine;

/** The exact engine. */
public final class ExactMethod implements Method {
  public static final Setting<Path> PROOF = new Setting<>("proof");
  public static final List<Setting<?>> SETTINGS = List.of(Settings.SOLVER, Settings.EXTEND, PROOF);

  private final Settings settings;
  private final Problem problem;
  private final boolean orthogonal;
  private final List<Decomposition> given;

  public ExactMethod(Settings settings) {
    this.settings = settings;
    problem = settings.problem();
    orthogonal = problem.kind() == Kind.ORTHOGONAL;
    given = settings.get(Settings.EXTEND).map(Family::members).orElse(List.of());
  }

  /** Says whether a proof is wanted, or the problem is one of the two that need a refutation. */
  public static boolean isNeeded(Settings settings) {
    return settings.get(PROOF).isPresent()
        || (isTight(settings.problem()) && settings.firstOutside(SETTINGS).isEmpty());
  }

  private static boolean isTight(Problem problem) {
    return problem.kind() == Kind.ALMOST_ORTHOGONAL
        && (problem.n() == 4 || problem.n() == 6)
        && problem.s() == Cube.bound(problem.n());
  }

  /** The single formula takes many minutes for Q_6, but only it has a DRAT proof. */
  private boolean goesByClasses() {
    return isTight(problem) && problem.n() == 6 && given.isEmpty() && settings.get(PROOF).isEmpty();
  }

  @Override
  public int maxDimension() {
    return orthogonal ? OrthogonalEncoding.MAX_DIMENSION : ScdEncoding.MAX_DIMENSION;
  }

  @Override
  public long bytes() {
    if (goesByClasses()) {
      return 200L << 20;
    }
    return (long)
        (Math.pow(orthogonal ? 4 : 3, problem.n()) * problem.s() * (orthogonal ? 150 : 1500));
  }

  @Override
  public String options() {
    return settings.options(Engine.EXACT);
  }

  @Override
  public List<Long> prepare(List<Long> seeds) {
    return settings.get(PROOF).isPresent() || goesByClasses() ? seeds.subList(0, 1) : seeds;
  }

  @Override
  public Verdict run(Run run) {
    return list(run, family -> true);
  }

  @Override
  public boolean listsAll() {
    return true;
  }

  @Override
  public Verdict list(Run run, Predicate<Family> isEnough) {
    Optional<Path> proof = settings.get(PROOF);
    if (proof.isPresent()) {
      return refute(run, proof.get(), isEnough);
    }
    if (!goesByClasses()) {
      return new Listing(formula(run.cancellation()), run, isEnough).whole(null);
    }
    List<List<MiddleLayers.Passage>> classes = new MiddleLayers(problem.n()).classes(run);
    ScdEncoding encoding = new ScdEncoding(problem, run.cancellation());
    return new Listing(encoding, run, isEnough)
        .byClasses(classes.stream().map(encoding::literals).toList());
  }

  /** Keeps the solver's proof, and the formula, if the search ends in a refutation. */
  private Verdict refute(Run run, Path proof, Predicate<Family> isEnough) {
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
      CubeEncoding encoding = formula(run.cancellation());
      Verdict verdict = new Listing(encoding, run, isEnough).whole(file.temporary());
      if (verdict instanceof Verdict.Impossible) {
        AtomicFile.write(formula, out -> write(encoding, out));
        file.commit();
      }
      return verdict;
    }
  }

  private void write(Encoding encoding, OutputStream out) throws IOException {
    if (given.isEmpty()) {
      new Formula(Formula.VERSION, problem, options(), encoding).writeTo(out);
    } else {
      Dimacs.write(
          encoding.cnf(),
          List.of(
              "A search for "
                  + problem
                  + ". Unit clauses fix the first "
                  + given.size()
                  + ", and the others are sorted."),
          out);
    }
  }

  @Override
  public Optional<Encoding> encoding(Cancellation cancellation) {
    return Optional.of(formula(cancellation));
  }

  private CubeEncoding formula(Cancellation cancellation) {
    return orthogonal
        ? new OrthogonalEncoding(problem, given, cancellation)
        : new ScdEncoding(problem, cancellation).restrict(given);
  }
}
