package org.oscd.engine.exact;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.cnf.Dimacs;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.engine.Encoding;
import org.oscd.engine.RefinementLoop;
import org.oscd.engine.Run;
import org.oscd.engine.SatSession;
import org.oscd.engine.Searcher;
import org.oscd.engine.Verdict;
import org.oscd.io.AtomicFile;
import org.oscd.ipasir.Feature;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.machine.Context;

/** The exact engine: chooses the formula for a problem, and solves it or lists its models. */
public final class ExactSearcher implements Searcher {
  /**
   * Where a refutation leaves its DRAT proof.
   *
   * @param comments gives the comments for the formula, which is written beside the proof
   */
  public record Proof(Path file, Function<Encoding, List<String>> comments) {}

  private final Problem problem;
  private final boolean orthogonal;
  private final List<Decomposition> given;
  private final @Nullable Proof proof;

  /** The given members are verified, and the family must begin with them. */
  public ExactSearcher(Problem problem, List<Decomposition> given, @Nullable Proof proof) {
    this.problem = problem;
    this.given = given;
    this.proof = proof;
    orthogonal = problem.kind() == Kind.ORTHOGONAL;
  }

  /**
   * Says whether to take the problem apart by {@link MiddleClasses}. The single formula takes many
   * minutes for this case, so it is used only if a DRAT proof is wanted.
   */
  private boolean goesByClasses() {
    return problem.kind() == Kind.ALMOST_ORTHOGONAL
        && problem.n() == 6
        && problem.s() == 4
        && given.isEmpty()
        && proof == null;
  }

  @Override
  public int maxDimension() {
    return orthogonal ? OrthogonalEncoding.MAX_DIMENSION : ScdEncoding.MAX_DIMENSION;
  }

  /**
   * A member has clauses for each pair of nested sets, of which there are 3^n, or in the orthogonal
   * formula for each pair of sets. The bytes for a pair are fitted to what CaDiCaL took to load the
   * largest formulas. What a solver learns in a long search comes on top.
   */
  @Override
  public long bytes() {
    if (goesByClasses()) {
      return 200L << 20;
    }
    double pairs = Math.pow(orthogonal ? 4 : 3, problem.n());
    int perPair = orthogonal ? 150 : problem.kind() == Kind.EDGE_DISJOINT ? 1500 : 2500;
    return (long) (pairs * problem.s() * perPair);
  }

  @Override
  public Threading threading() {
    return proof != null || goesByClasses() ? Threading.SINGLE : Threading.RACE;
  }

  @Override
  public Verdict run(Run run) {
    return list(run, family -> true);
  }

  @Override
  public Verdict list(Run run, Predicate<Family> isEnough) {
    if (proof != null) {
      return refute(run, proof, isEnough);
    }
    if (goesByClasses()) {
      List<List<MiddleClasses.Passage>> classes =
          new MiddleClasses(problem.n(), run.context()).list(run);
      return byClasses(new ScdEncoding(problem, run.context()), classes, run, isEnough);
    }
    RefinementLoop listing = formula(run.context()).listing(run, isEnough);
    try (SatSession session = listing.open(run.seed())) {
      return listing.refine(session);
    }
  }

  /** Takes the classes in turn, each as assumptions on a formula that breaks no symmetry. */
  static Verdict byClasses(
      ScdEncoding encoding,
      List<List<MiddleClasses.Passage>> classes,
      Run run,
      Predicate<Family> isEnough) {
    RefinementLoop listing = encoding.listing(run, isEnough);
    try (SatSession session = listing.open(run.seed())) {
      for (int k = 0; k < classes.size(); k++) {
        run.tally().begin("class " + (k + 1));
        Verdict verdict = listing.refine(session, encoding.literals(classes.get(k)));
        if (!(verdict instanceof Verdict.Impossible)) {
          return verdict;
        }
      }
    }
    return new Verdict.Impossible(
        "none of the " + classes.size() + " classes of middle levels extends to the whole cube");
  }

  /** Keeps the solver's proof, and the formula, if the search ends in a refutation. */
  private Verdict refute(Run run, Proof proof, Predicate<Family> isEnough) {
    SolverLibrary library = run.library().get();
    if (!library.features().contains(Feature.PROOF)) {
      throw new OscdException(
          "the solver "
              + library.name()
              + " writes no proofs; take cadical or glucose, or give the output of 'oscd cnf' to a"
              + " solver that does");
    }
    Path formula = Path.of(proof.file() + ".cnf");
    AtomicFile.requireWritable(formula);
    try (AtomicFile file = new AtomicFile(proof.file())) {
      CubeEncoding encoding = formula(run.context());
      RefinementLoop listing = encoding.listing(run, isEnough);
      Verdict verdict;
      // Seed 0 shuffles nothing, so the proof speaks of the formula as it is written.
      try (SatSession session = listing.open(0)) {
        session.traceProof(file.temporary());
        verdict = listing.refine(session);
      }
      if (verdict instanceof Verdict.Impossible) {
        AtomicFile.write(
            formula, out -> Dimacs.write(encoding.cnf(), proof.comments().apply(encoding), out));
        file.commit();
      }
      return verdict;
    }
  }

  @Override
  public Optional<Encoding> encoding(Context context) {
    return Optional.of(formula(context));
  }

  private CubeEncoding formula(Context context) {
    return orthogonal
        ? new OrthogonalEncoding(problem, given, context)
        : new ScdEncoding(problem, context).restrict(given);
  }
}
