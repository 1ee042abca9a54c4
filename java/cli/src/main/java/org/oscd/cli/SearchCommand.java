package org.oscd.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.catalogue.Entry;
import org.oscd.catalogue.Knowledge;
import org.oscd.catalogue.Recipe;
import org.oscd.catalogue.UpperBound;
import org.oscd.cube.Cube;
import org.oscd.cube.Family;
import org.oscd.cube.Problem;
import org.oscd.ipasir.SolverException;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.ipasir.Trace;
import org.oscd.output.FileType;
import org.oscd.search.Outcome;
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
  @Option(
      names = "-n",
      paramLabel = "N",
      description = "The dimension of the cube. With --extend, that of the file.")
  @Nullable Integer n;

  @Option(
      names = "-s",
      paramLabel = "S",
      description =
          "The number of decompositions. Default: the most that are known to exist, with the"
              + " options that found them; with --extend, one more than the file has.")
  @Nullable Integer s;

  @Mixin SearchOptions options;
  @Mixin OutputOptions output;

  @Option(
      names = "--extend",
      paramLabel = "FILE",
      description =
          "Keep the members in this file, and look for the rest. Not with --group or the paper"
              + " engine.")
  @Nullable Path extend;

  @Option(
      names = "--count",
      paramLabel = "K",
      description =
          "Find K families that differ up to symmetry; or all, with the exact engine. Not with"
              + " --checkpoint, --proof or orthogonal decompositions.")
  @Nullable String count;

  @Option(
      names = "--count-only",
      description =
          "Count as --count does, by default all, and write no files. Not with -o or --format.")
  boolean countOnly;

  @Option(names = "--json", description = "Print a summary on standard output. Not with -o -.")
  boolean json;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print no progress.")
  boolean quiet;

  private @Nullable SearchResult result;
  private @Nullable RuntimeException traceFailure;

  @Override
  public Integer call() {
    if (json && output.isStandardOutput()) {
      throw new OscdException(
          "--json and -o - both want standard output; write the family to a file");
    }
    if (countOnly && (output.file != null || output.format != null)) {
      throw new OscdException("--count-only writes no files, so it takes neither -o nor --format");
    }
    List<Path> others = requireFiles();
    Optional<Family> given =
        Optional.ofNullable(extend).map(file -> streams.readFamily(file).family());
    Problem problem = problem(given);
    Search search = setUp(problem, given);
    output.threads = options.threads;
    FamilySaver saver = new FamilySaver(streams, output, problem.kind(), others);
    ProgressPrinter printer = new ProgressPrinter(streams.err(), quiet, Launcher.terminalWidth());
    search.onEstimate(printer::estimate).onStatus(printer);
    boolean counted = count() > 1 || countOnly;
    if (counted && !countOnly) {
      search.onFamily(family -> printer.erase()).onFamily(saver::saveNext);
    }
    SearchReport report;
    try (StopSignal signal = new StopSignal()) {
      report = new SearchReport(problem, run(search, printer), extend, counted, countOnly);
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

  private Problem problem(Optional<Family> given) {
    if (n == null && given.isEmpty()) {
      throw new OscdException("Missing required option: '-n=N'");
    }
    int dimension = n != null ? n : given.get().n();
    KindOptions kind = options.formula.kind;
    if (s != null || given.isPresent()) {
      return kind.problem(dimension, s != null ? s : given.get().size() + 1);
    }
    return CatalogueOptions.largest(Knowledge.ALL, kind.problem(dimension, 1));
  }

  /**
   * Sets the search up. It also refuses a format that could not hold the result, so that no search
   * is wasted, and says what is already known of the problem.
   */
  private Search setUp(Problem problem, Optional<Family> given) {
    Optional<Entry> record =
        s == null && given.isEmpty() && count() == 1 && options.leavesMethodOpen()
            ? Knowledge.ALL
                .recipe(problem)
                .flatMap(Recipe::entry)
                .filter(entry -> entry.problem().equals(problem))
            : Optional.empty();
    Search search = record.map(entry -> Search.parse(entry.command())).orElse(Search.of(problem));
    options.applyTo(search).count(count());
    given.ifPresent(search::extend);
    if (options.solver == null
        && search.usesSolver()
        && SolverLibrary.preferred().name().equals("sat4j")) {
      streams.say(
          "using the slower Sat4j. CaDiCaL is not usable: "
              + SolverLibrary.whyUnusable("cadical").orElseThrow());
    }
    if (problem.s() <= Cube.bound(problem.n()) && search.whyRefused().isEmpty()) {
      output.requireFits(problem.n());
      standing(problem).ifPresent(streams::say);
    }
    return search;
  }

  /** Says where a problem stands, unless it is a solved one that the user has named. */
  private Optional<String> standing(Problem problem) {
    UpperBound upper = UpperBound.of(problem.n(), problem.kind());
    if (problem.s() > upper.s()) {
      return Optional.of("it is known that there are no " + problem + ": " + upper.reason());
    } else if (Knowledge.ALL.recipe(problem).isEmpty()) {
      return Optional.of(
          "no "
              + problem
              + " are on record, so this case is open; the largest known s is "
              + CatalogueOptions.largest(Knowledge.ALL, problem).s());
    }
    return s == null && extend == null
        ? Optional.of("searching for " + problem + ", the largest family that is known")
        : Optional.empty();
  }

  /**
   * Refuses files that cannot be written or would replace each other. Returns the command's files,
   * except for that of -o.
   */
  private List<Path> requireFiles() {
    Path proof = options.proof;
    Path trace = options.trace;
    List<Path> written =
        new ArrayList<>(
            Stream.of(options.checkpoint, proof, trace).filter(Objects::nonNull).toList());
    if (written.contains(Streams.DASH)) {
      throw new OscdException("--checkpoint, --proof and --trace need a file");
    }
    Optional.ofNullable(proof).ifPresent(file -> written.add(Path.of(file + ".cnf")));
    List<Path> files = new ArrayList<>(Stream.ofNullable(extend).toList());
    for (Path file : written) {
      Streams.requireDistinct(file, files);
      files.add(file);
    }
    if (!countOnly) {
      output.requireWritable(files);
    }
    Streams.requireWritable(trace, FileType.TRACE);
    Optional.ofNullable(proof).ifPresent(FileType.PROOF::requireFits);
    return files;
  }

  private int count() {
    if (count == null || count.equals("all")) {
      return count == null && !countOnly ? 1 : Search.ALL;
    }
    if (!count.matches("[0-9]{1,9}")) {
      throw new OscdException("--count takes a number of families or 'all', not '" + count + "'");
    }
    return Integer.parseInt(count);
  }

  private SearchResult run(Search search, ProgressPrinter printer) {
    try {
      return options.trace == null ? search.run() : runWithTrace(search, options.trace, printer);
    } finally {
      printer.erase();
    }
  }

  private SearchResult runWithTrace(Search search, Path trace, ProgressPrinter printer) {
    try {
      streams.write(
          trace,
          out -> {
            try (Trace recording = new Trace(out)) {
              result = search.solver(options.library().recordedIn(recording)).threads(1).run();
            }
          });
      printer.erase();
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
    Path proof = options.proof;
    streams.say(report.verdict());
    if (ended.outcome() == Outcome.UNDECIDED) {
      if (EnumSet.of(StopReason.TIME_LIMIT, StopReason.INTERRUPTED)
          .contains(ended.stopReason().orElseThrow())) {
        printer.standing().ifPresent(streams::say);
        Optional.ofNullable(options.checkpoint)
            .map(SearchCommand::howToGoOn)
            .ifPresent(streams::say);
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

  private static String howToGoOn(Path checkpoint) {
    return Files.exists(checkpoint)
        ? "the finished layers are kept in " + checkpoint + "; run the same command to go on"
        : "no layer was finished, so there is no " + checkpoint + " to go on from";
  }

  private void printJson(SearchReport report, FamilySaver saver) {
    if (json) {
      streams.printJson(out -> report.writeTo(out, saver.files()));
    }
  }
}
