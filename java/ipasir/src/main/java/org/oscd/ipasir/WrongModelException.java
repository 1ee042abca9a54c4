package org.oscd.ipasir;

/** A solver said "satisfiable", and its model breaks a clause or an assumption. */
public final class WrongModelException extends SolverException {
  private static final long serialVersionUID = 1;

  /**
   * Creates the exception.
   *
   * @param signature the solver's name
   * @param broken what the model breaks, such as "clause 7 of 90"
   */
  public WrongModelException(String signature, String broken) {
    super(
        "the solver "
            + signature.strip()
            + " returned a wrong model, which breaks "
            + broken
            + "; use another solver");
  }
}
