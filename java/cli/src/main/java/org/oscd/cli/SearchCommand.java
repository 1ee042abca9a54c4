package org.oscd.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.cube.Cube;
import org.oscd.cube.Problem;
import org.oscd.ipasir.SolverException;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.ipasir.Trace;
import org.oscd.output.FileType;
import org.oscd.search.Engine;
import org.oscd.search.Outcome;
import org.oscd.search.Pairing;
import org.oscd.search.Schedule;
import org.oscd.search.Search;
import org.oscd.search.SearchResult;
import org.oscd.search.StopReason;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "search",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Search for a family, verify it and save it.")
final class SearchCommand extends Subcommand {
  @Mixin FormulaOptions formula;
  @Mixin OutputOptions output;

  @Option(
      names = "--solver",
      paramLabel = "SOLVER",
      description =
          "cadical, minisat, glucose, sat4j, an IPASIR shared library, or a stand-alone DIMACS"
              + " program with its arguments.")
  @Nullable String solver;

  @Option(
      names = "--solver-option",
      paramLabel = "NAME=VALUE",
      description = "Set one of the solver's own options. May be repeated.")
  List<String> solverOptions = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "How many threads may work (default: one for each core).")
  @Nullable Integer threads;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Give up after, say, 90s, 10m or 4h.")
  @Nullable Duration timeLimit;

  @Option(
      names = "--rotate",
      paramLabel = "P",
      description = "Layer engines: rotate just the first P elements; 1 for no symmetry.")
  @Nullable Integer rotate;

  @Option(
      names = "--pairing",
      paramLabel = "MAP",
      description = "Layer engines: couple --pairs by one of ${COMPLETION-CANDIDATES}.")
  Pairing pairing = Pairing.COMPLEMENT;

  @Option(
      names = "--group",
      paramLabel = "TEXT",
      description =
          "Layer engines: impose a group; auto, or generators such as '(1 2 3)(4 5 6)[1 2 3]', with"
              + " round cycles for elements, square ones for members, and ; between generators.")
  @Nullable String group;

  @Option(
      names = "--group-to",
      paramLabel = "K",
      description =
          "Keep the generators of --group from the middle out to level K, or stay undecided. By"
              + " default the group may be given up after the middle levels.")
  @Nullable Integer groupTo;

  @Option(
      names = "--extend",
      paramLabel = "FILE",
      description = "Keep the members in this file, and look for the rest.")
  @Nullable Path extend;

  @Option(
      names = "--count",
      paramLabel = "K",
      description = "Find K families that differ up to symmetry; or all, with the exact engine.")
  @Nullable String count;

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
      description = "Layer engines: keep finished layers here, and go on from them.")
  @Nullable Path checkpoint;

  @Option(
      names = "--proof",
      paramLabel = "FILE",
      description =
          "Exact engine: on a refutation, write a DRAT proof here and its formula to FILE.cnf.")
  @Nullable Path proof;

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "Record every clause, assumption and answer here, as incremental CNF.")
  @Nullable Path trace;

  @Option(names = "--json", description = "Print a summary on standard output.")
  boolean json;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print no progress.")
  boolean quiet;

  private @Nullable SearchResult result;
  private @Nullable RuntimeException traceFailure;

  SearchCommand(Streams streams) {
    super(streams);
  }

  @Override
  public Integer call() {
    if (json && output.isStandardOutput()) {
      throw new OscdException(
          "--json and -o - both want standard output; write the family to a file");
    }
    Problem problem = formula.problem();
    FamilySaver saver =
        new FamilySaver(
            streams,
            output,
            problem.kind(),
            requireFiles(),
            threads == null ? output.threads : threads);
    ProgressPrinter printer = new ProgressPrinter(streams.err(), quiet);
    Search search = configure().onStatus(printer);
    if (problem.s() <= Cube.bound(problem.n()) && search.whyRefused().isEmpty()) {
      output.requireFits(problem.n());
    }
    boolean counted = count() > 1;
    if (counted) {
      search.onFamily(saver::saveNext);
    }
    SearchReport report;
    try (StopSignal signal = new StopSignal()) {
      report = new SearchReport(problem, run(search), extend, counted);
      tell(report, printer);
      if (signal.isReceived()) {
        streams.say("stopped by a signal, so nothing more is written");
        printJson(report, saver);
        return Exit.UNDECIDED;
      }
    }
    if (!counted) {
      report.result().family().ifPresent(family -> saver.save(family, report.note()));
    }
    printJson(report, saver);
    if (traceFailure != null) {
      throw traceFailure;
    }
    return Exit.of(report.result().outcome());
  }

  /** Refuses files that cannot be written or would replace each other. Returns all but -o. */
  private List<Path> requireFiles() {
    List<Path> written =
        new ArrayList<>(Stream.of(checkpoint, proof, trace).filter(Objects::nonNull).toList());
    if (written.contains(Streams.DASH)) {
      throw new OscdException("--checkpoint, --proof and --trace need a file");
    }
    Optional.ofNullable(proof).ifPresent(file -> written.add(Path.of(file + ".cnf")));
    List<Path> files = new ArrayList<>(Stream.ofNullable(extend).toList());
    for (Path file : written) {
      Streams.requireDistinct(file, files);
      files.add(file);
    }
    output.requireWritable(files);
    Optional.ofNullable(trace).ifPresent(file -> Streams.requireWritable(file, FileType.TRACE));
    Optional.ofNullable(proof).ifPresent(FileType.PROOF::requireFits);
    return files;
  }

  private int count() {
    if (count == null || count.equals("all")) {
      return count == null ? 1 : Search.ALL;
    }
    if (!count.matches("[0-9]{1,9}")) {
      throw new OscdException("--count takes a number of families or 'all', not '" + count + "'");
    }
    return Integer.parseInt(count);
  }

  private SolverLibrary library() {
    SolverLibrary library = solver == null ? SolverLibrary.preferred() : SolverLibrary.load(solver);
    return solverOptions.isEmpty() ? library : library.withOptions(solverOptions);
  }

  private Search configure() {
    Search search = formula.search().pairing(pairing).count(count());
    Optional.ofNullable(threads).ifPresent(search::threads);
    Optional.ofNullable(timeLimit).ifPresent(search::timeLimit);
    Optional.ofNullable(rotate).ifPresent(search::rotate);
    Optional.ofNullable(checkpoint).ifPresent(search::checkpoint);
    Optional.ofNullable(proof).ifPresent(search::proof);
    Optional.ofNullable(schedule).ifPresent(search::schedule);
    Optional.ofNullable(group).ifPresent(search::group);
    Optional.ofNullable(groupTo).ifPresent(search::groupTo);
    Optional.ofNullable(extend).ifPresent(file -> search.extend(streams.readFamily(file).family()));
    if (solver != null || trace != null || !solverOptions.isEmpty()) {
      if (solver == null && formula.engine == Engine.MATCHING) {
        throw new OscdException(
            "the matching engine uses no solver, so it takes neither --trace nor --solver-option");
      }
      search.solver(library());
    }
    if (solver == null && search.usesSolver() && SolverLibrary.preferred().name().equals("sat4j")) {
      streams.say(
          "using the slower Sat4j. CaDiCaL is not usable: "
              + SolverLibrary.whyUnusable("cadical").orElseThrow());
    }
    return search;
  }

  private SearchResult run(Search search) {
    if (trace == null) {
      return search.run();
    }
    try {
      streams.write(
          trace,
          out -> {
            try (Trace recording = new Trace(out)) {
              result = search.solver(library().recordedIn(recording)).threads(1).run();
            }
          });
      streams.say("wrote " + trace);
    } catch (OscdException | SolverException e) {
      if (result == null) {
        throw e;
      }
      traceFailure = e; // The family is saved first.
    }
    return requireNonNull(result);
  }

  private void tell(SearchReport report, ProgressPrinter printer) {
    SearchResult ended = report.result();
    streams.say(report.verdict());
    if (ended.outcome() == Outcome.UNDECIDED) {
      if (EnumSet.of(StopReason.TIME_LIMIT, StopReason.INTERRUPTED)
          .contains(ended.stopReason().orElseThrow())) {
        printer.standing().ifPresent(streams::say);
      }
    } else if (ended.outcome() == Outcome.FOUND) {
      if (ended.isComplete()) {
        streams.say(report.completeness());
      }
      streams.say(report.howToRepeat());
    } else if (proof != null) {
      streams.say(
          ended.solverSignature().isPresent()
              ? "wrote " + proof + " and " + proof + ".cnf"
              : "that needed no solver, so no proof was written");
    }
  }

  private void printJson(SearchReport report, FamilySaver saver) {
    if (json) {
      streams.printJson(out -> report.writeTo(out, saver.files()));
    }
  }
}
