package org.oscd.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.cube.Family;
import org.oscd.cube.Problem;
import org.oscd.format.FamilyFiles;
import org.oscd.format.Format;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.search.Engine;
import org.oscd.search.Outcome;
import org.oscd.search.Pairing;
import org.oscd.search.Search;
import org.oscd.search.SearchResult;
import org.oscd.search.run.Settings;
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
      description = "cadical, minisat, glucose, sat4j, or the path of an IPASIR shared library.")
  @Nullable String solver;

  @Option(names = "--seed", paramLabel = "K", description = "The first thread's seed (default: 0).")
  long seed;

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "How many seeds race (default: one for each core).")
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
      names = "--extend",
      paramLabel = "FILE",
      description = "Keep the members in this file, and look for the rest.")
  @Nullable Path extend;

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

  @Option(names = "--json", description = "Print a summary on standard output.")
  boolean json;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print no progress.")
  boolean quiet;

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
    List<Path> others = Stream.of(checkpoint, proof).filter(Objects::nonNull).toList();
    if (others.contains(Streams.DASH) || (proof != null && Format.isGzip(proof))) {
      throw new OscdException(
          "--checkpoint and --proof need a file, and a proof is not compressed");
    }
    List<Path> inputs = Stream.ofNullable(extend).toList();
    others.forEach(other -> Streams.requireDistinct(other, inputs));
    output.requireWritable(Stream.concat(others.stream(), inputs.stream()).toList());
    Search search = configure();
    boolean foreign = solver != null && !SolverLibrary.NAMES.contains(solver);
    SearchResult result = foreign ? SolverLibrary.withOutputDiverted(search::run) : search.run();
    String how =
        result.engine()
            + " engine"
            + result.solverSignature().map(signature -> " on " + signature).orElse("")
            + ", "
            + ProgressPrinter.seconds(result.searchTime())
            + " s";
    streams.say(
        switch (result.outcome()) {
          case FOUND -> "found and verified " + problem + " (" + how + ")";
          case DOES_NOT_EXIST -> "there are no " + problem + ": " + result.reason().orElseThrow();
          case UNDECIDED -> "undecided: " + result.reason().orElseThrow() + " (" + how + ")";
        });
    if (result.outcome() == Outcome.FOUND) {
      streams.say(
          result
              .whyUnrepeatable()
              .map(why -> "no command repeats this search, as " + why)
              .orElse("to repeat: " + command(result)));
    } else if (proof != null && result.outcome() == Outcome.DOES_NOT_EXIST) {
      streams.say(
          result.solverSignature().isPresent()
              ? "wrote " + proof + " and " + proof + ".cnf"
              : "that needed no solver, so no proof was written");
    }
    Optional<Path> file = result.family().map(family -> save(family, problem, result));
    if (json) {
      streams.printJson(out -> summary(out, problem, result, file));
    }
    return Exit.of(result.outcome());
  }

  private String command(SearchResult result) {
    return result
        .command()
        .replace("--extend FILE", "--extend " + Settings.quoted(String.valueOf(extend)));
  }

  private String note(SearchResult result) {
    return result
        .whyUnrepeatable()
        .map(
            why ->
                "found by the " + result.engine() + " engine; no command repeats that, as " + why)
        .orElse(command(result));
  }

  private Search configure() {
    Search search = formula.search(Engine.AUTO).seed(seed).pairing(pairing);
    Optional.ofNullable(solver).map(SolverLibrary::load).ifPresent(search::solver);
    Optional.ofNullable(threads).ifPresent(search::threads);
    Optional.ofNullable(timeLimit).ifPresent(search::timeLimit);
    Optional.ofNullable(rotate).ifPresent(search::rotate);
    Optional.ofNullable(checkpoint).ifPresent(search::checkpoint);
    Optional.ofNullable(proof).ifPresent(search::proof);
    Optional.ofNullable(group).ifPresent(search::group);
    Optional.ofNullable(extend).ifPresent(file -> search.extend(streams.readFamily(file).family()));
    if (solver == null && search.usesSolver() && SolverLibrary.preferred().name().equals("sat4j")) {
      streams.say(
          "using the slower Sat4j. CaDiCaL is not usable: "
              + SolverLibrary.whyUnusable("cadical").orElseThrow());
    }
    return quiet ? search : search.onStatus(new ProgressPrinter(streams.err()));
  }

  /** A family may have taken hours, so a failed write gets a second try in the temporary folder. */
  private Path save(Family family, Problem problem, SearchResult result) {
    try {
      return output.write(streams, family, problem.kind(), note(result));
    } catch (OscdException failure) {
      try {
        FamilyFiles.Contents contents = new FamilyFiles.Contents(family, List.of(note(result)));
        Path spare =
            Path.of(
                System.getProperty("java.io.tmpdir"),
                "oscd-" + Long.toHexString(new Random().nextLong()) + ".scd.gz");
        FamilyFiles.write(contents, Format.COMPACT, spare);
        streams.say("the family is safe in " + spare + "; 'oscd convert' writes it elsewhere");
      } catch (OscdException again) {
        failure.addSuppressed(again);
      }
      throw failure;
    }
  }

  private void summary(JsonGenerator out, Problem problem, SearchResult result, Optional<Path> file)
      throws IOException {
    out.writeNumberField("n", problem.n());
    out.writeNumberField("s", problem.s());
    out.writeStringField("kind", problem.kind().toString());
    out.writeBooleanField("good", problem.good());
    out.writeStringField("engine", result.engine().toString());
    out.writeStringField("solver", result.solverSignature().orElse(null));
    out.writeNumberField("seed", result.seed());
    out.writeStringField("outcome", result.outcome().toString());
    out.writeStringField("reason", result.reason().orElse(null));
    out.writeNumberField("variables", result.variables());
    out.writeNumberField("clauses", result.clauses());
    out.writeNumberField("rounds", result.rounds());
    out.writeNumberField("searchSeconds", ProgressPrinter.seconds(result.searchTime()));
    out.writeNumberField("solverSeconds", ProgressPrinter.seconds(result.solverTime()));
    out.writeNumberField("verifySeconds", ProgressPrinter.seconds(result.verifyTime()));
    out.writeStringField("file", file.map(Path::toString).orElse(null));
    out.writeStringField("repeat", result.whyUnrepeatable().isPresent() ? null : command(result));
  }
}
