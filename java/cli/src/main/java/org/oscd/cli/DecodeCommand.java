package org.oscd.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.cnf.Answer;
import org.oscd.cnf.Dimacs;
import org.oscd.cube.Family;
import org.oscd.cube.Problem;
import org.oscd.engine.Encoding;
import org.oscd.engine.Formula;
import org.oscd.guard.Gate;
import org.oscd.io.Text;
import org.oscd.output.FileType;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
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

  private final FormulaOptions options = new FormulaOptions();
  private boolean extended;

  DecodeCommand(Streams streams) {
    super(streams);
  }

  @Override
  public Integer call() {
    output.requireWritable(List.of(cnfFile, answerFile));
    Streams.requireDistinct(refined, List.of(answerFile));
    Optional.ofNullable(refined).ifPresent(file -> Streams.requireWritable(file, FileType.FORMULA));
    Formula formula = streams.read(cnfFile, this::readFormula);
    Encoding encoding = formula.encoding();
    Answer answer = streams.read(answerFile, text -> Answer.read(text, encoding.cnf().variables()));
    return switch (answer.result()) {
      case SATISFIABLE -> decode(formula, answer);
      case UNSATISFIABLE -> refuted(encoding);
      case UNKNOWN -> undecided("the solver gave up");
    };
  }

  private Formula readFormula(Text text) {
    String header =
        Dimacs.findComment(text, Formula.HEADER)
            .orElseThrow(
                () ->
                    text.error(
                        "no comment before this starts with '"
                            + Formula.HEADER.strip()
                            + "'; give the formula as 'oscd cnf' wrote it, and then the answer"));
    String[] words = header.split("\\s+", -1);
    int version =
        IntStream.rangeClosed(1, Formula.VERSION)
            .filter(known -> words[0].equals(String.valueOf(known)))
            .findFirst()
            .orElseThrow(
                () ->
                    text.error(
                        "this formula is of version "
                            + words[0]
                            + ", and this oscd reads those up to "
                            + Formula.VERSION));
    try {
      Converters.register(new CommandLine(options))
          .parseArgs(Arrays.copyOfRange(words, 1, words.length));
    } catch (ParameterException e) {
      throw text.error("this comment is damaged: " + e.getMessage());
    }
    Formula formula = options.plan().formula(version, options.seed);
    int own = formula.encoding().cnf().clauses();
    Dimacs.readExtension(text, formula.encoding().cnf());
    extended = formula.encoding().cnf().clauses() > own;
    return formula;
  }

  private int decode(Formula formula, Answer answer) {
    Encoding encoding = formula.encoding();
    int broken = encoding.cnf().firstBrokenClause(answer::isTrue);
    if (broken != 0) {
      throw new OscdException(
          answerFile
              + " is not a model of "
              + cnfFile
              + ": it breaks clause "
              + broken
              + "; is it the answer to another formula?");
    }
    Encoding.Reading reading = encoding.read(answer::isTrue);
    if (reading instanceof Encoding.Violation violation) {
      if (refined != null) {
        violation.clauses().forEach(encoding.cnf()::add);
        streams.write(refined, formula::writeTo);
      }
      return undecided(
          "the model breaks a lazy condition: "
              + violation.reason()
              + (refined == null
                  ? ". --refine adds a clause against it"
                  : ". Solve " + refined + " next"));
    }
    Problem problem = options.problem();
    Family family = Gate.certify(((Encoding.Solution) reading).family(), problem);
    streams.say("decoded and verified " + problem);
    output.write(streams, family, problem.kind(), "oscd decode of " + cnfFile);
    return Exit.YES;
  }

  private int refuted(Encoding encoding) {
    if (!encoding.isComplete() || extended) {
      return undecided(
          "the formula is unsatisfiable, but it is restricted and does not cover every family");
    }
    streams.say(
        "there are no "
            + options.problem()
            + ", if this answer is to this formula and the solver is right; check its proof to be"
            + " sure");
    return Exit.NO;
  }

  private int undecided(String reason) {
    streams.say("undecided: " + reason);
    return Exit.UNDECIDED;
  }
}
