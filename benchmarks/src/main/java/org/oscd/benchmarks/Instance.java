package org.oscd.benchmarks;

import java.util.List;
import org.oscd.construct.Classical;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.search.Search;

/**
 * A formula of the graded set.
 *
 * @param name the engine, the problem and any variations, such as "paper 9:4:good fix-jordan". A
 *     variation is one of
 *     <ul>
 *       <li>{@code fix-jordan} or {@code pairs-K}, as the paper engine's options;
 *       <li>{@code given-C}: the first member is the construction C;
 *       <li>{@code given-C-twice}: the first two members are C and its complement.
 *     </ul>
 *     Given members come from constructions, so that a formula never changes with the catalogue
 * @param evidence how its status is known
 */
record Instance(Grade grade, String name, boolean satisfiable, String evidence) {
  /** How long CaDiCaL 1.5.3 takes on the formula as a whole. */
  enum Grade {
    /** Under 2 s. */
    SECOND,
    /** From 2 s to 5 minutes. */
    MINUTES,
    /** The hardest, whose times have not been measured. */
    HOURS
  }

  private static final String STAGED =
      "'oscd search' with these options finds a model in stages, and checks it";
  private static final String CHECKED = "CaDiCaL and MiniSat find models, which were checked";
  private static final String PROVED = "CaDiCaL refutes it, and drat-trim has checked the proof";

  static final List<Instance> ALL =
      List.of(
          new Instance(Grade.SECOND, "paper 7:4:good", true, CHECKED),
          new Instance(Grade.SECOND, "paper 8:4:almost-orthogonal", true, CHECKED),
          new Instance(Grade.SECOND, "paper 9:4:edge-disjoint", true, CHECKED),
          new Instance(Grade.SECOND, "paper 6:4:edge-disjoint", false, PROVED),
          new Instance(Grade.SECOND, "paper 8:5:edge-disjoint", false, PROVED),
          new Instance(Grade.SECOND, "paper-improved 10:6:edge-disjoint", false, PROVED),
          sat("paper 9:4:almost-orthogonal"),
          sat("paper 9:4:almost-orthogonal fix-jordan"),
          sat("paper 10:3:edge-disjoint"),
          sat("paper 10:3:almost-orthogonal"),
          sat("paper 10:3:almost-orthogonal pairs-1"),
          sat("paper 10:4:edge-disjoint"),
          sat("paper 11:2:edge-disjoint"),
          sat("exact 7:4:good"),
          sat("exact 8:4:almost-orthogonal"),
          sat("exact 8:4:good"),
          sat("exact 9:4:almost-orthogonal given-greene-kleitman"),
          sat("exact 9:4:good"),
          sat("exact 10:3:edge-disjoint"),
          sat("exact 10:3:edge-disjoint given-greene-kleitman"),
          sat("exact 10:3:almost-orthogonal"),
          sat("exact 10:3:almost-orthogonal given-greene-kleitman-twice"),
          sat("exact 10:4:edge-disjoint"),
          sat("exact 10:4:edge-disjoint given-greene-kleitman-twice"),
          sat("exact 10:4:orthogonal"),
          unsat("paper 8:5:edge-disjoint pairs-1"),
          unsat("paper 8:5:edge-disjoint pairs-2"),
          unsat("paper 8:5:almost-orthogonal"),
          unsat("paper 8:5:almost-orthogonal pairs-1"),
          unsat("paper 8:5:almost-orthogonal pairs-2"),
          unsat("paper-improved 12:7:edge-disjoint fix-jordan pairs-3"),
          new Instance(Grade.HOURS, "paper 11:4:good", true, STAGED),
          new Instance(Grade.HOURS, "paper 10:5:edge-disjoint", true, STAGED),
          new Instance(Grade.HOURS, "paper-improved 11:6:edge-disjoint", true, STAGED),
          new Instance(Grade.HOURS, "exact 6:4:almost-orthogonal", false, PROVED),
          new Instance(Grade.HOURS, "paper 11:6:edge-disjoint", true, STAGED));

  private static Instance sat(String name) {
    return new Instance(Grade.MINUTES, name, true, "CaDiCaL finds a model");
  }

  private static Instance unsat(String name) {
    return new Instance(Grade.MINUTES, name, false, "CaDiCaL refutes it");
  }

  String fileName(long seed) {
    return name.replaceAll("[ :]", "-") + (seed == 0 ? "" : "-seed" + seed) + ".cnf.gz";
  }

  /** Says whether {@code oscd cnf}, which takes no given members, can write this formula. */
  boolean hasCnfCommand() {
    return !name.contains(" given-");
  }

  Search search() {
    List<String> words = List.of(name.split(" ", -1));
    Row row = Row.parse(words.get(1));
    Search search = row.search(words.get(0));
    for (String variation : words.subList(2, words.size())) {
      String[] parts = variation.split("-", 2);
      switch (parts[0]) {
        case "fix" -> search.fix(Row.named(Classical.values(), parts[1]));
        case "pairs" -> search.pairs(Integer.parseInt(parts[1]));
        case "given" -> search.extend(given(parts[1], row.problem().n()));
        default -> throw new AssertionError(variation);
      }
    }
    return search;
  }

  private static Family given(String which, int n) {
    Decomposition first =
        Row.named(Classical.values(), which.replace("-twice", "")).of(n).unrolled();
    return new Family(
        n, which.endsWith("-twice") ? List.of(first, first.complement(n)) : List.of(first));
  }
}
