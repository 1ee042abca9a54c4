package org.oscd.ipasir;

/** A solver could not be loaded, or failed in use. The message says why. */
public sealed class SolverException extends ExplainedException permits WrongModelException {
  private static final long serialVersionUID = 1;

  /** Creates an exception whose message is fit to show to a user. */
  public SolverException(String message) {
    super(message);
  }

  SolverException(String message, Throwable cause) {
    super(message, cause);
  }
}
