package org.oscd.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oscd.cube.Problem;
import org.oscd.output.FileType;
import org.oscd.search.Decoding;
import org.oscd.search.Formula;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "decode",
    description = "Turn a solver's answer to a formula of 'oscd cnf' into a verified family.")
final class DecodeCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "CNF", description = "The formula.")
  Path cnfFile;

  @Parameters(
      index = "1",
      paramLabel = "ANSWER",
      description =
          "The solver's output in competition style, or MiniSat's result file; - is standard"
              + " input.")
  Path answerFile;

  @Option(
      names = "--refine",
      paramLabel = "FILE",
      description =
          "If the model breaks a lazy condition, write the formula with clauses against it here."
              + " This may be CNF itself.")
  @Nullable Path refined;

  @Mixin OutputOptions output;

  @Override
  public Integer call() {
    output.requireWritable(List.of(cnfFile, answerFile));
    Streams.requireDistinct(refined, List.of(answerFile));
    Streams.requireWritable(refined, FileType.FORMULA);
    Formula formula =
        cnfFile.equals(Streams.DASH)
            ? Formula.read(streams.in(), "standard input")
            : Formula.read(cnfFile);
    Decoding decoding =
        answerFile.equals(Streams.DASH)
            ? formula.decode(streams.in(), "standard input")
            : formula.decode(answerFile);
    Problem problem = formula.problem();
    switch (decoding.outcome()) {
      case FOUND -> {
        streams.say("decoded and verified " + problem);
        output.write(
            streams, decoding.family().orElseThrow(), problem.kind(), "oscd decode of " + cnfFile);
      }
      case DOES_NOT_EXIST ->
          streams.say(
              "there are no "
                  + problem
                  + ", if this answer is to this formula and the solver is right; check its proof"
                  + " to be sure");
      case UNDECIDED ->
          streams.say("undecided: " + decoding.reason().orElseThrow() + refine(formula, decoding));
    }
    return Exit.of(decoding.outcome());
  }

  /** Writes the refined formula if that is wanted, and returns what the user can do next. */
  private String refine(Formula formula, Decoding decoding) {
    if (!decoding.isRefinable()) {
      return "";
    } else if (refined == null) {
      return ". --refine adds a clause against it";
    }
    formula.refine(decoding);
    streams.write(refined, formula::writeTo);
    return ". Solve " + refined + " next";
  }
}
