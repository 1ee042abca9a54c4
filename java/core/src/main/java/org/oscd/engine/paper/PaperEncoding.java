package org.oscd.engine.paper;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.oscd.cnf.Cnf;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.engine.Encoding;
import org.oscd.machine.Context;
import org.oscd.necklace.NecklacePoset;
import org.oscd.necklace.NecklacePoset.Edge;
import org.oscd.necklace.Unrolling;
import org.oscd.necklace.Unrolling.Clash;
import org.oscd.verify.Property;
import org.oscd.verify.Verifier;
import org.oscd.verify.Witness;
import org.oscd.verify.Witness.Place;

/**
 * The paper's formula with its lazy conditions (paper, sections 4.3 and 4.4). The chains of a model
 * must unroll to a family of the wanted kind, and that must be good if a good one is wanted.
 */
final class PaperEncoding implements Encoding {
  private final Problem problem;
  private final PaperSetup setup;
  final PaperFormula formula;
  private final NecklacePoset poset;
  private final PaperVariables variables;

  PaperEncoding(Problem problem, PaperSetup setup, Context context) {
    this.problem = problem;
    this.setup = setup;
    formula = new PaperFormula(problem, setup, context);
    poset = formula.poset;
    variables = formula.variables;
  }

  @Override
  public Cnf cnf() {
    return formula.cnf;
  }

  @Override
  public List<String> description() {
    return List.of(
        "Phi(n,s) of Daeubel, Jaeger, Muetze, Scheucher (arXiv 1810.09847, section 4.2)"
            + (setup.improved() ? ", improved." : "."),
        "Variables put a necklace (Y) or an edge (X) of the reduced necklace graph into one of the "
            + variables.chains()
            + " chains of an SCD.",
        "There are "
            + problem.s() * variables.perMember()
            + " of them before SCDs are fixed or coupled as complements.",
        "A model may still fail to unroll. Unsatisfiability proves nothing about the cube.");
  }

  @Override
  public boolean isComplete() {
    return false;
  }

  @Override
  public boolean prefersFalse() {
    return setup.improved();
  }

  @Override
  public Reading read(IntPredicate model) {
    ModelChains chains = new ModelChains(formula, model, 0);
    Unrolling unrolling = chains.unroll();
    if (!unrolling.clashes().isEmpty()) {
      // The paper blocks the first pair only.
      List<Clash> clashes =
          setup.improved() ? unrolling.clashes() : unrolling.clashes().subList(0, 1);
      String fault = problem.kind() == Kind.ALMOST_ORTHOGONAL ? "meeting twice" : "sharing an edge";
      return new Violation(
          names(clashes.get(0).chains()) + " cannot be unrolled without " + fault,
          clashes.stream().map(clash -> block(clash, chains)).toList());
    }
    Family family = unrolling.family();
    Optional<Witness> crowded =
        problem.good() ? new Verifier(family).check(Property.GOOD) : Optional.empty();
    if (crowded.isEmpty()) {
      return new Solution(family);
    }
    List<Place> blamed =
        crowded.get().chains().stream()
            .map(place -> rolledUp(place, family, model))
            .distinct()
            .toList();
    return new Violation(
        "the family is not good: " + crowded.get().reason(), List.of(blockWhole(blamed, chains)));
  }

  /** Returns the chain of the model that a chain of the unrolled family comes from. */
  private Place rolledUp(Place unrolled, Family family, IntPredicate model) {
    int i = unrolled.member();
    int necklace = poset.necklaceOf(family.member(i).bottom(unrolled.chain()));
    return new Place(
        i,
        IntStream.range(0, variables.chains())
            .filter(j -> model.test(variables.y(i, j, necklace)))
            .findFirst()
            .orElseThrow());
  }

  /**
   * Returns a clause that rules out a clash. In the improved encoding it names only the edges where
   * the chains meet, and holds whatever their numbers are.
   */
  private int[] block(Clash clash, ModelChains model) {
    if (!setup.improved()) {
      return blockWhole(clash.chains(), model);
    }
    return clash.chains().stream()
        .flatMapToInt(
            place ->
                model.edges(place, clash).stream()
                    .mapToInt(edge -> -formula.holds(place.member(), place.chain(), edge)))
        .distinct()
        .toArray();
  }

  /** Returns the clause that some chains are not all just as the model has them. */
  private int[] blockWhole(List<Place> chains, ModelChains model) {
    IntArrayList clause = new IntArrayList();
    for (Place place : chains) {
      List<Edge> edges = model.edges(place);
      edges.forEach(edge -> clause.add(-variables.x(place.member(), place.chain(), edge)));
      if (edges.isEmpty()) {
        clause.add(-variables.y(place.member(), place.chain(), model.bottom(place)));
      }
    }
    return Arrays.stream(clause.toArray()).distinct().toArray();
  }

  private static String names(List<Place> chains) {
    return chains.stream().map(place -> "necklace " + place).collect(Collectors.joining(" and "));
  }
}
