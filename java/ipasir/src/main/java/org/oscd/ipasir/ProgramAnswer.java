package org.oscd.ipasir;

import java.io.IOException;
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

  /** Standard error, read as if it were an answer, as it may contradict the real one. */
  private final AnswerReader remarks;

  private final String lastLine;
  private @Nullable Status said;

  /** Why the output is no answer, if it is none. */
  private String fault = "";

  /**
   * Reads all that a run printed, and closes it.
   *
   * @param output its standard output, and then its file of results if there is one
   */
  ProgramAnswer(ProgramOutput output, ProgramOutput errors, int variables) throws IOException {
    try (output;
        errors) {
      answer = new AnswerReader(output, variables, true);
      remarks = new AnswerReader(errors, 0, true);
      lastLine = errors.lastLine().isEmpty() ? output.lastLine() : errors.lastLine();
    }
    try {
      said = answer.status();
    } catch (SolverException e) {
      fault = answer.isSilent() ? "" : String.valueOf(e.getMessage());
    }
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
      // Any other exit code may mean a crash, so the model then counts only if it satisfies the
      // formula. It may also be harmless: clasp exits with 30 if its model is the only one.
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
    String why = "";
    if (!fault.isEmpty()) {
      why = ": " + fault;
    } else if (said == Status.SATISFIABLE) {
      why = ": its model breaks a clause";
    } else if (code == SATISFIABLE && said == null) {
      why = ": it printed no model, in lines that start with 'v' or in the file {result}";
    } else if (said == Status.UNSATISFIABLE || code == UNSATISFIABLE) {
      why = ": its exit code or standard error speaks against \"unsatisfiable\"";
    }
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
    }
    return allHold[0];
  }
}
