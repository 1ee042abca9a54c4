package org.oscd.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessMode;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.oscd.OscdException;

/**
 * Writes a file so that it appears whole or not at all. The bytes go to a temporary file in the
 * same folder, which is flushed to the disk and then renamed. Nothing here compresses; {@code
 * OutputFiles} adds that.
 */
public final class AtomicFile implements AutoCloseable {
  /** Produces the content of a file. It may close the stream. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** The temporary files that must be deleted if Java is stopped, as by Ctrl-C. */
  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> UNFINISHED.forEach(file -> file.toFile().delete())));
  }

  private final Path target;
  private final Path temporary;

  /** Starts a file. Closing it without {@link #commit} leaves the target as it was. */
  public AtomicFile(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      }
      try {
        file.getFileSystem().provider().checkAccess(file, AccessMode.WRITE);
      } catch (NoSuchFileException e) {
        // A new file is fine if the temporary one can be made.
      }
      if (isSpecial(file)) {
        throw new IOException("it is not a regular file");
      }
      target = followLinks(file.toAbsolutePath());
      temporary =
          target.resolveSibling(".oscd-" + Long.toHexString(new Random().nextLong()) + ".part");
      UNFINISHED.add(temporary);
      Files.createFile(temporary);
      if (Files.exists(target)
          && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
      }
    } catch (IOException e) {
      throw new OscdException("write " + file, e);
    }
  }

  /** Refuses a path to which nothing could be written, before any work is spent on it. */
  public static void requireWritable(Path file) {
    if (!isSpecial(file)) {
      new AtomicFile(file).close();
    }
  }

  /** Writes a file, in place of any of that name. Devices and pipes are written directly. */
  public static void write(Path file, Content content) {
    try {
      if (isSpecial(file)) {
        fill(file, content);
        return;
      }
      try (AtomicFile atomic = new AtomicFile(file)) {
        fill(atomic.temporary, content);
        atomic.commit();
      }
    } catch (IOException e) {
      throw new OscdException("write " + file, e);
    }
  }

  /** Writes a file under the first of name.txt, name_2.txt, ... that is free, and returns that. */
  public static Path writeNew(String name, String suffix, Content content) {
    Path first = Path.of(name + suffix);
    try (AtomicFile atomic = new AtomicFile(first.resolveSibling(".oscd-new"))) {
      fill(atomic.temporary, content);
      atomic.sync();
      for (int copy = 1; ; copy++) {
        Path file = copy == 1 ? first : Path.of(name + "_" + copy + suffix);
        if (atomic.claim(file)) {
          return file;
        }
      }
    } catch (IOException e) {
      throw new OscdException("write " + first, e);
    }
  }

  /**
   * Gives the temporary file a name, unless that is taken. Making a hard link tests and takes the
   * name in one step, so two processes that write at once cannot get the same one.
   */
  private boolean claim(Path file) throws IOException {
    try {
      try {
        Files.createLink(file, temporary);
      } catch (FileSystemException | UnsupportedOperationException e) {
        // This file system has no hard links. A plain move also refuses to replace a file.
        Files.move(temporary, file);
      }
      return true;
    } catch (FileAlreadyExistsException e) {
      return false;
    }
  }

  /** Returns the temporary file, for a writer such as a native solver that needs a path. */
  public Path temporary() {
    return temporary;
  }

  /** Gives the temporary file its final name. */
  public void commit() {
    try {
      sync();
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new OscdException("write " + target, e);
    }
  }

  @Override
  public void close() {
    temporary.toFile().delete();
    UNFINISHED.remove(temporary);
  }

  private void sync() throws IOException {
    try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }

  private static void fill(Path file, Content content) throws IOException {
    try (OutputStream out =
        new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.APPEND), 1 << 16)) {
      content.writeTo(out);
    }
  }

  /** Follows symbolic links. Unlike toRealPath, this allows that the target does not exist yet. */
  private static Path followLinks(Path file) throws IOException {
    return Files.isSymbolicLink(file)
        ? followLinks(file.resolveSibling(Files.readSymbolicLink(file)))
        : file;
  }

  /**
   * Says whether a path is a device or a pipe, which must be written in place. So must /dev/stderr
   * and its like even if the shell has redirected them to a regular file, which others hold open.
   */
  private static boolean isSpecial(Path file) {
    boolean descriptor = file.toString().matches("/dev/(stdout|stderr|fd/.*)|/proc/[^/]*/fd/.*");
    return Files.exists(file)
        && (descriptor || !Files.isRegularFile(file))
        && !Files.isDirectory(file);
  }
}
