package org.oscd.ipasir;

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

/** A temporary folder and the process that works in it. Neither outlives the JVM's shutdown. */
final class Workspace {
  /** How long a process may take, after the request to end, to print its statistics. */
  private static final long GRACE_MILLIS = 200;

  private static final Set<Workspace> OPEN = new HashSet<>();
  private static boolean hooked;

  private final Path folder;
  private @Nullable Process process;
  private boolean closed;

  private Workspace() throws IOException {
    folder = Files.createTempDirectory("oscd-solver").toAbsolutePath();
  }

  static Workspace open() throws IOException {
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

  /** Java refuses any change of its hooks from the moment that it starts to run them. */
  static boolean isShuttingDown() {
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException e) {
      return true;
    }
  }

  /** The owners get a moment to read what their stopped processes printed, and to close. */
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

  Path file(String name) {
    return folder.resolve(name);
  }

  synchronized Process start(List<String> command, Path out, Path err) throws IOException {
    if (closed) {
      throw new IOException("Java is shutting down");
    }
    process =
        new ProcessBuilder(command)
            .redirectInput(new File("/dev/null"))
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    return process;
  }

  /** Ends the process and, as it may be a script, all that it has started. */
  synchronized void stop() {
    if (process != null && process.isAlive()) {
      List<ProcessHandle> all =
          Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
      all.forEach(ProcessHandle::destroy);
      process.onExit().completeOnTimeout(process, GRACE_MILLIS, TimeUnit.MILLISECONDS).join();
      Stream.concat(process.descendants(), all.stream())
          .toList()
          .forEach(ProcessHandle::destroyForcibly);
      process.onExit().completeOnTimeout(process, GRACE_MILLIS, TimeUnit.MILLISECONDS).join();
    }
  }

  void close() {
    synchronized (this) {
      closed = true;
      stop();
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      } catch (IOException | UncheckedIOException e) {
        // The folder is gone already.
      }
    }
    synchronized (OPEN) {
      OPEN.remove(this);
    }
  }
}
