package org.oscd.cli;

import java.util.Optional;

/** Java's half of the agreement with bin/oscd, the script that stays its parent. */
final class Launcher implements Runnable {
  /** What marks an exit code as oscd's own, and not that of Java or of a solver's code. */
  private static final int OFFSET = 80;

  private static final long POLL_MILLIS = 500;

  /** The script's process id, or 0 if Java was started in another way. */
  private static final long PID = Long.getLong("oscd.launcher", 0);

  private Launcher() {}

  /** Returns the code with which Java must end for the user to see this one. */
  static int encode(int code) {
    return PID != 0 && code <= Exit.UNDECIDED ? OFFSET + code : code;
  }

  /** Ends Java when the script has ended, since it cannot pass on the signal KILL. */
  static void follow() {
    if (PID != 0) {
      Thread watcher = new Thread(new Launcher(), "launcher");
      watcher.setDaemon(true);
      watcher.start();
    }
  }

  @Override
  public void run() {
    while (true) {
      try {
        Thread.sleep(POLL_MILLIS);
        if (!isAncestor()) {
          System.exit(Exit.ERROR);
        }
      } catch (InterruptedException e) {
        return;
      } catch (OutOfMemoryError e) {
        // The thread that used the memory up reports it.
      }
    }
  }

  /** A dead process counts as alive until it is waited for, but loses its children at once. */
  private static boolean isAncestor() {
    Optional<ProcessHandle> ancestor = ProcessHandle.current().parent();
    while (ancestor.isPresent() && ancestor.get().pid() != PID) {
      ancestor = ancestor.get().parent();
    }
    return ancestor.isPresent();
  }
}
