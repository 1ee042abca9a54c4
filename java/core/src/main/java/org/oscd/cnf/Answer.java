package org.oscd.cnf;

import java.util.BitSet;
import org.oscd.io.Text;
import org.oscd.ipasir.Result;
import org.oscd.ipasir.dimacs.AnswerReader;

/**
 * What a solver said about a formula that was solved elsewhere.
 *
 * @param trueVariables the model, if the result is satisfiable; a variable not given is false
 */
public record Answer(Result result, BitSet trueVariables) {
  /** Says whether the model makes a literal true. The constants of {@link Cnf} are literals too. */
  public boolean isTrue(int literal) {
    return Math.abs(literal) == Cnf.TRUE
        ? literal > 0
        : trueVariables.get(Math.abs(literal)) == (literal > 0);
  }

  /** Reads the answer to a formula with so many variables, in any form of docs/formats.md. */
  public static Answer read(Text text, int variables) {
    AnswerReader reader = new AnswerReader(new TextCursor(text), variables, false);
    Result result = Result.valueOf(reader.status().name());
    BitSet model = new BitSet();
    for (int v = 1; v <= variables && result == Result.SATISFIABLE; v++) {
      model.set(v, reader.signs()[v] > 0);
    }
    return new Answer(result, model);
  }
}
