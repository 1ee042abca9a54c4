package org.oscd.cnf;

import java.util.BitSet;
import java.util.Locale;
import java.util.Map;
import org.oscd.io.Text;
import org.oscd.ipasir.Result;

/**
 * What a stand-alone solver said, in the style of the SAT competitions or of MiniSat's result file.
 *
 * @param trueVariables the model, if the result is satisfiable; a variable not given is false
 */
public record Answer(Result result, BitSet trueVariables) {
  private static final Map<String, Result> STATUSES =
      Map.of(
          "SAT",
          Result.SATISFIABLE,
          "SATISFIABLE",
          Result.SATISFIABLE,
          "UNSAT",
          Result.UNSATISFIABLE,
          "UNSATISFIABLE",
          Result.UNSATISFIABLE,
          "INDET",
          Result.UNKNOWN,
          "INDETERMINATE",
          Result.UNKNOWN,
          "UNKNOWN",
          Result.UNKNOWN);

  /** Says whether the model makes a literal true. */
  public boolean isTrue(int literal) {
    return Math.abs(literal) == Cnf.TRUE
        ? literal > 0
        : trueVariables.get(Math.abs(literal)) == (literal > 0);
  }

  /** Reads the answer to a formula with so many variables. */
  public static Answer read(Text text, int variables) {
    Dimacs.skipComments(text);
    Result result = Result.SATISFIABLE; // Glucose's result file is the bare model.
    if (text.peek() != 'v' && text.peek() != '-' && !Character.isDigit(text.peek())) {
      result = status(text);
    }
    BitSet model = result == Result.SATISFIABLE ? model(text, variables) : new BitSet();
    Dimacs.skipComments(text);
    if (result == Result.SATISFIABLE && text.peek() == 's' && status(text) != result) {
      throw text.error("this status contradicts the model before it");
    }
    Dimacs.skipComments(text);
    text.expectEnd("the answer");
    return new Answer(result, model);
  }

  private static Result status(Text text) {
    if (text.peek() == Text.END) {
      throw text.error(
          "there is no answer here; the solver may have been stopped before it had one");
    }
    String word = text.word();
    if (word.equals("s")) {
      word = text.word();
    }
    Result result = STATUSES.get(word.toUpperCase(Locale.ROOT));
    if (result == null) {
      throw text.error(
          "expected 's SATISFIABLE', 'SAT' or the like, but found '"
              + word
              + "'; for MiniSat give its result file, not what it prints");
    }
    return result;
  }

  private static BitSet model(Text text, int variables) {
    BitSet given = new BitSet();
    BitSet model = new BitSet();
    while (true) {
      for (Dimacs.skipComments(text); text.peek() == 'v'; Dimacs.skipComments(text)) {
        text.next();
      }
      if (text.peek() == Text.END) {
        throw text.error(
            given.isEmpty()
                ? "the answer has no model; make the solver print one"
                : "the model is cut short: it does not end with 0");
      }
      int literal = Dimacs.literal(text, variables);
      int variable = Math.abs(literal);
      if (literal == 0) {
        return model;
      }
      if (given.get(variable) && model.get(variable) != (literal > 0)) {
        throw text.error("variable " + variable + " is given as both true and false");
      }
      given.set(variable);
      model.set(variable, literal > 0);
    }
  }
}
