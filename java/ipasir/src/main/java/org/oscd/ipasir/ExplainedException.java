package org.oscd.ipasir;

import org.jspecify.annotations.Nullable;

/**
 * A failure that is no bug, and whose message names its cause and is fit to show to a user. Catch
 * this to catch both {@link SolverException} and the main library's {@code OscdException}.
 */
public abstract class ExplainedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates an exception with a message for the user. */
  protected ExplainedException(String message) {
    super(message);
  }

  /** Creates an exception with a message for the user, and the failure behind it. */
  protected ExplainedException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
