package org.oscd.ipasir.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/**
 * Java's end of the script guard.sh, which runs beside us and does what Java cannot: find processes
 * that have left their parents, and clean up after Java has been killed. The script says how.
 */
final class Guard {
  private static final String PREFIX = "OSCD_JOB_";

  /** The name of the environment variable that marks our programs. */
  private final String mark;

  private final Process script;

  Guard(Path folder) throws IOException {
    mark = PREFIX + String.valueOf(folder.getFileName()).replaceAll("\\W", "_");
    try (InputStream text = requireNonNull(Guard.class.getResourceAsStream("guard.sh"))) {
      // In a session of its own, where the system has setsid, it survives a KILL to our group.
      ProcessBuilder shell =
          new ProcessBuilder(
                  "/bin/sh",
                  "-c",
                  "exec $(command -v setsid) /bin/sh -c \"$0\" oscd-guard \"$@\"",
                  new String(text.readAllBytes(), UTF_8),
                  folder.toString(),
                  mark)
              .redirectError(ProcessBuilder.Redirect.DISCARD);
      // This JVM may itself run under a guard, which kills all processes that carry its mark. The
      // new script must not inherit that mark, or it could be killed before it has cleaned up.
      shell.environment().keySet().removeIf(name -> name.startsWith(PREFIX));
      script = shell.start();
    }
  }

  /** Starts a program under guard. */
  Process start(ProcessBuilder program) throws IOException {
    program.environment().put(mark, "1");
    Process process = program.start();
    tell(Long.toString(process.pid()), false);
    return process;
  }

  /** Kills all that the last program left running, and returns when that is done. */
  void programEnded() {
    tell("ended", true);
  }

  /** Has the script remove the folder, and waits for it to end. */
  void close() {
    try {
      script.getOutputStream().close();
    } catch (IOException e) {
      // It has ended already.
    }
    script.onExit().join();
  }

  private void tell(String line, boolean awaitAnswer) {
    try {
      script.getOutputStream().write((line + "\n").getBytes(UTF_8));
      script.getOutputStream().flush();
      if (awaitAnswer) {
        script.getInputStream().read();
      }
    } catch (IOException e) {
      // Someone has killed the script. The workspace still ends the processes that Java can see.
    }
  }
}
