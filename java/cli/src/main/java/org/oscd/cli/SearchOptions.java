package org.oscd.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.search.Engine;
import org.oscd.search.Pairing;
import org.oscd.search.Schedule;
import org.oscd.search.Search;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The options that say how to search. Each help text names the options that it does not go with.
 */
final class SearchOptions {
  @Mixin FormulaOptions formula;

  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      description = "One of ${COMPLETION-CANDIDATES}. The layer engines are matching and layered.")
  @Nullable Engine engine;

  @Option(
      names = "--solver",
      paramLabel = "SOLVER",
      description =
          "cadical, minisat, glucose, sat4j, an IPASIR shared library, or a stand-alone DIMACS"
              + " program with its arguments. Not with the matching engine.")
  @Nullable String solver;

  @Option(
      names = "--solver-option",
      paramLabel = "NAME=VALUE",
      description =
          "Set one of the solver's own options. May be repeated. Not with the matching engine.")
  List<String> solverOptions = new ArrayList<>();

  @Option(
      names = "--no-tuning",
      description = "Give the solver no seed, and do not make it try false first.")
  boolean noTuning;

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "How many threads may work (default: one for each core).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Give up after, say, 90s, 10m or 4h.")
  @Nullable Duration timeLimit;

  @Option(
      names = "--rotate",
      paramLabel = "P",
      description =
          "Layer engines: rotate just the first P elements; 1 for no symmetry. Not with --group.")
  @Nullable Integer rotate;

  @Option(
      names = "--pairing",
      paramLabel = "MAP",
      description =
          "Layer engines: couple --pairs by one of ${COMPLETION-CANDIDATES}. Orthogonal"
              + " decompositions take only reflection.")
  @Nullable Pairing pairing;

  @Option(
      names = "--group",
      paramLabel = "TEXT",
      description =
          "Layer engines: impose a group; auto, or generators such as '(1 2 3)(4 5 6)[1 2 3]', with"
              + " round cycles for elements, square ones for members, and ; between generators. A"
              + " list from Sage or GAP will do too. Not with --rotate, --pairs or --extend.")
  @Nullable String group;

  @Option(
      names = "--group-to",
      paramLabel = "K",
      description =
          "Keep the generators of --group from the middle out to level K, or stay undecided. By"
              + " default the group may be given up after the middle levels.")
  @Nullable Integer groupTo;

  @Option(
      names = "--schedule",
      paramLabel = "WAY",
      description =
          "Paper engine: give the solver the formula staged (the default) or at-once, as the paper"
              + " does.")
  @Nullable Schedule schedule;

  @Option(
      names = "--checkpoint",
      paramLabel = "FILE",
      description =
          "Layer engines: keep finished layers here, and go on from them. Not with --count.")
  @Nullable Path checkpoint;

  @Option(
      names = "--proof",
      paramLabel = "FILE",
      description =
          "Exact engine: on a refutation, write a DRAT proof here and its formula to FILE.cnf. Not"
              + " with --count.")
  @Nullable Path proof;

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description =
          "Record every clause, assumption and answer here, as incremental CNF. Not with the"
              + " matching engine.")
  @Nullable Path trace;

  /** Says whether the user has left it open which engine looks at which families. */
  boolean leavesMethodOpen() {
    return Stream.of(engine, solver, rotate, group, formula.pairs, proof, trace)
            .allMatch(Objects::isNull)
        && solverOptions.isEmpty();
  }

  SolverLibrary library() {
    SolverLibrary library = solver == null ? SolverLibrary.preferred() : SolverLibrary.load(solver);
    return solverOptions.isEmpty() ? library : library.withOptions(solverOptions);
  }

  /** Gives a search the options that were named. */
  Search applyTo(Search search) {
    formula.applyTo(search).threads(threads).tuning(!noTuning);
    Optional.ofNullable(engine).ifPresent(search::engine);
    Optional.ofNullable(timeLimit).ifPresent(search::timeLimit);
    Optional.ofNullable(rotate).ifPresent(search::rotate);
    Optional.ofNullable(pairing).ifPresent(search::pairing);
    Optional.ofNullable(group).ifPresent(search::group);
    Optional.ofNullable(groupTo).ifPresent(search::groupTo);
    Optional.ofNullable(schedule).ifPresent(search::schedule);
    Optional.ofNullable(checkpoint).ifPresent(search::checkpoint);
    Optional.ofNullable(proof).ifPresent(search::proof);
    if (solver != null || trace != null || !solverOptions.isEmpty()) {
      if (solver == null && engine == Engine.MATCHING) {
        throw new OscdException(
            "the matching engine uses no solver, so it takes neither --trace nor --solver-option");
      }
      search.solver(library());
    }
    return search;
  }
}
