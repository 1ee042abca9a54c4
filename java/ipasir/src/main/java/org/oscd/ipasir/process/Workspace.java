package org.oscd.ipasir.process;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A temporary folder, and programs that work in it one after the other. Neither outlives the JVM: a
 * shutdown hook closes every workspace, and if Java dies without one a {@link Guard} cleans up.
 */
public final class Workspace implements AutoCloseable {
  /**
   * How long a process may take, after the request to end, to print its statistics. Longer would
   * delay every time limit and Ctrl-C. The value is a guess that the solvers we tried all meet.
   */
  private static final long GRACE_MILLIS = 200;

  private static final Set<Workspace> OPEN = new HashSet<>();
  private static boolean hooked;

  private final Path folder;
  private final Guard guard;
  private @Nullable Process process;
  private boolean closed;

  private Workspace() throws IOException {
    folder = Files.createTempDirectory("oscd-solver").toAbsolutePath();
    try {
      guard = new Guard(folder);
    } catch (IOException e) {
      Files.delete(folder);
      throw e;
    }
  }

  /** Makes a folder in Java's temporary folder. */
  public static Workspace open() throws IOException {
    synchronized (OPEN) {
      if (!hooked && !isShuttingDown()) {
        Runtime.getRuntime().addShutdownHook(new Thread(Workspace::closeAll));
        hooked = true;
      }
      Workspace workspace = new Workspace();
      OPEN.add(workspace);
      if (isShuttingDown()) {
        workspace.close();
      }
      return workspace;
    }
  }

  /**
   * Says whether Java has begun to shut down. Java has no call for that, but from then on it
   * refuses to remove a shutdown hook, even one that was never added.
   */
  public static boolean isShuttingDown() {
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException e) {
      return true;
    }
  }

  /**
   * Stops all programs at shutdown. Before the folders are removed, the threads that use them get a
   * moment to read what the programs printed.
   */
  private static void closeAll() {
    stillOpen().forEach(Workspace::stop);
    for (long waited = 0; waited < GRACE_MILLIS && !stillOpen().isEmpty(); waited++) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
    }
    stillOpen().forEach(Workspace::close);
  }

  private static List<Workspace> stillOpen() {
    synchronized (OPEN) {
      return List.copyOf(OPEN);
    }
  }

  /** Returns the path of a file in the folder, or for the empty name that of the folder. */
  public Path file(String name) {
    return folder.resolve(name);
  }

  /** Starts a program with no input. Call {@link #stop} before the next, even if it has ended. */
  public synchronized Process start(List<String> command, Path out, Path err) throws IOException {
    assert process == null;
    if (closed) {
      throw new IOException("Java is shutting down");
    }
    process =
        guard.start(
            new ProcessBuilder(command)
                .redirectInput(new File("/dev/null"))
                .redirectOutput(out.toFile())
                .redirectError(err.toFile()));
    return process;
  }

  /** Ends the program if it still runs and, as it may be a script, all that it has started. */
  public synchronized void stop() {
    if (process == null) {
      return;
    }
    if (process.isAlive()) {
      List<ProcessHandle> all =
          Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
      all.forEach(ProcessHandle::destroy);
      process.onExit().completeOnTimeout(process, GRACE_MILLIS, TimeUnit.MILLISECONDS).join();
      Stream.concat(process.descendants(), all.stream())
          .toList()
          .forEach(ProcessHandle::destroyForcibly);
      process.onExit().completeOnTimeout(process, GRACE_MILLIS, TimeUnit.MILLISECONDS).join();
    }
    process = null;
    guard.programEnded();
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      stop();
      guard.close();
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      } catch (IOException | UncheckedIOException e) {
        // The guard has removed the folder, as it does unless someone has killed it.
      }
    }
    synchronized (OPEN) {
      OPEN.remove(this);
    }
  }
}
