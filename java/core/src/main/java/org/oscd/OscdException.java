package org.oscd;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.zip.ZipException;
import org.oscd.ipasir.ExplainedException;

/** Bad input, or a request that cannot be met. The message names the cause and is fit for users. */
public class OscdException extends ExplainedException {
  private static final long serialVersionUID = 1;

  /** Creates an exception with a message for the user. */
  public OscdException(String message) {
    super(message);
  }

  /** Describes a failed file operation, such as "read x.txt". */
  public OscdException(String action, IOException cause) {
    super("cannot " + action + ": " + explain(cause), cause);
  }

  private static String explain(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      return "permission denied";
    } else if (cause instanceof EOFException) {
      return "the file is cut short";
    } else if (cause instanceof ZipException) {
      return "the gzip data is damaged (" + cause.getMessage() + ")";
    }
    String reason =
        String.valueOf(
            cause instanceof FileSystemException named ? named.getReason() : cause.getMessage());
    return reason.contains("space") ? reason + "; free some space or write elsewhere" : reason;
  }
}
