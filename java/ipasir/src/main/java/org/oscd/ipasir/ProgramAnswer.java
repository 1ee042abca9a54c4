package org.oscd.ipasir;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oscd.ipasir.dimacs.AnswerReader;
import org.oscd.ipasir.dimacs.DimacsReader;
import org.oscd.ipasir.dimacs.Status;

/** What one run of a program printed, and what that comes to together with its exit code. */
final class ProgramAnswer {
  // The exit codes of the SAT competitions.
  private static final int SATISFIABLE = 10;
  private static final int UNSATISFIABLE = 20;

  /** Java, like a shell, gives a process that a signal ended this code plus the signal's number. */
  static final int SIGNALLED = 128;

  private final AnswerReader answer;
  private final AnswerReader remarks;
  private final Statistics statistics;
  private final Optional<String> version;
  private final String lastLine;
  private @Nullable Status said;

  /** Why the output is no answer, if it is none. */
  private String fault = "";

  /** Reads standard output, then the file of results if there is one, and standard error. */
  ProgramAnswer(Path out, Path results, Path err, int variables) throws IOException {
    try (ProgramOutput output = new ProgramOutput(out, results);
        ProgramOutput errors = new ProgramOutput(err)) {
      answer = new AnswerReader(output, variables, true);
      remarks = new AnswerReader(errors, 0, true);
      statistics = output.statistics();
      version = output.version();
      lastLine = errors.lastLine().isEmpty() ? output.lastLine() : errors.lastLine();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    try {
      said = answer.status();
    } catch (SolverException e) {
      fault = answer.isSilent() ? "" : String.valueOf(e.getMessage());
    }
  }

  Statistics statistics() {
    return statistics;
  }

  Optional<String> version() {
    return version;
  }

  /** Returns the sign of each variable's value, indexed from 1. */
  byte[] model() {
    return answer.signs();
  }

  /**
   * Returns the result, or nothing if the run gave no valid answer.
   *
   * @param budgeted whether the program was told to give up after some conflicts
   * @param formula the file that it was given
   */
  Optional<Result> result(int code, boolean budgeted, Path formula) throws IOException {
    boolean silent = answer.isSilent();
    if (said == Status.SATISFIABLE || (silent && code == SATISFIABLE && model().length == 1)) {
      // Under another code the model may be debris, so it must check before we call it an answer.
      // clasp, for one, exits with 30 if its model is the only one.
      boolean usual = code == 0 || code == SATISFIABLE;
      return usual || satisfies(formula) ? Optional.of(Result.SATISFIABLE) : Optional.empty();
    }
    boolean refuted =
        code == UNSATISFIABLE
            ? silent || said == Status.UNSATISFIABLE
            : code == 0 && said == Status.UNSATISFIABLE;
    if (refuted) {
      return remarks.doubtsUnsatisfiability()
          ? Optional.empty()
          : Optional.of(Result.UNSATISFIABLE);
    }
    boolean gaveUp =
        said == Status.UNKNOWN || (silent && (remarks.onlyGaveUp() || (code == 0 && budgeted)));
    return gaveUp && code < SIGNALLED ? Optional.of(Result.UNKNOWN) : Optional.empty();
  }

  /** Says why {@link #result} is empty, as the rest of a sentence that starts with the solver. */
  String complaint(int code) {
    String why =
        !fault.isEmpty()
            ? ": " + fault
            : said == Status.SATISFIABLE
                ? ": its model breaks a clause"
                : code == SATISFIABLE && said == null
                    ? ": it printed no model, in lines that start with 'v' or in the file {result}"
                    : said == Status.UNSATISFIABLE || code == UNSATISFIABLE
                        ? ": its exit code or standard error speaks against \"unsatisfiable\""
                        : "";
    return (code > SIGNALLED
            ? "was ended by signal " + (code - SIGNALLED)
            : "exited with code " + code)
        + " and gave no valid answer"
        + why
        + (lastLine.isEmpty() ? "" : "; its last line was: " + lastLine);
  }

  private boolean satisfies(Path formula) throws IOException {
    Model model = new Model(model());
    boolean[] clauseHolds = {false};
    boolean[] allHold = {true};
    try (ProgramOutput text = new ProgramOutput(formula)) {
      new DimacsReader(text)
          .readClauses(
              literal -> {
                allHold[0] &= literal != 0 || clauseHolds[0];
                clauseHolds[0] = literal != 0 && (clauseHolds[0] || model.isTrue(literal));
              });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return allHold[0];
  }
}
