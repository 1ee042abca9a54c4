package org.oscd.cnf;

import java.util.BitSet;
import org.oscd.io.Text;
import org.oscd.ipasir.Result;

/**
 * What a stand-alone solver said.
 *
 * @param trueVariables the model, if the result is satisfiable; a variable not given is false
 */
public record Answer(Result result, BitSet trueVariables) {
  /** Says whether the model makes a literal true. */
  public boolean isTrue(int literal) {
    return Math.abs(literal) == Cnf.TRUE
        ? literal > 0
        : trueVariables.get(Math.abs(literal)) == (literal > 0);
  }

  /** Reads the answer to a formula with so many variables, in any form of docs/formats.md. */
  public static Answer read(Text text, int variables) {
    return new AnswerParser(text, variables).read();
  }
}
