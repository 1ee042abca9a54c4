package org.oscd.cli;

import java.util.Optional;

/**
 * Java's half of the agreement with bin/oscd, the script that stays its parent. Exit code 1 is a
 * verdict of ours, but Java and solvers use it too when they fail. So we add 80 to our own codes,
 * and the script takes it off again and treats any other code as a failure.
 */
final class Launcher implements Runnable {
  private static final int OFFSET = 80;

  private static final long POLL_MILLIS = 500;

  /** The script's process id, or 0 if Java was started in another way. */
  private static final long PID = Long.getLong("oscd.launcher", 0);

  private Launcher() {}

  /** Returns the code with which Java must end for the user to see this one. */
  static int encode(int code) {
    return PID != 0 && code <= Exit.UNDECIDED ? OFFSET + code : code;
  }

  /** Returns the width of the terminal that standard error goes to, or 0 if it goes to none. */
  static int terminalWidth() {
    return Integer.getInteger("oscd.columns", 0);
  }

  /** Makes Java end soon after the script has, since a script cannot pass on the signal KILL. */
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

  /**
   * Says whether the script is still among our ancestors. Asking whether it is alive would not do,
   * because a dead process counts as alive until its own parent has collected its exit code.
   */
  private static boolean isAncestor() {
    Optional<ProcessHandle> ancestor = ProcessHandle.current().parent();
    while (ancestor.isPresent() && ancestor.get().pid() != PID) {
      ancestor = ancestor.get().parent();
    }
    return ancestor.isPresent();
  }
}
