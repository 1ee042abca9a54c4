package org.oscd.ipasir;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Loads native libraries: ours from the jar, and a user's from a path. */
final class Natives {
  private static boolean shimBound;

  private Natives() {}

  /** Says whether this build has this library for this platform. */
  static boolean isBundled(String name) {
    return ready(name) != null || resource(name) != null;
  }

  static Pointer openBundled(String name) {
    bindShim();
    return withUnpacked(name, Natives::open);
  }

  /** Returns the build's note on the library that an adapter was linked with. */
  static String origin(String name) {
    String note = Platform.RESOURCE_PREFIX + "/" + name + ".origin";
    try (InputStream in = requireNonNull(Natives.class.getResourceAsStream(note))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new SolverException("cannot read " + note + ": " + e.getMessage(), e);
    }
  }

  static Pointer open(Path file) {
    bindShim();
    byte[] error = new byte[1024];
    Pointer library = Shim.shim_open(file.toAbsolutePath().toString(), error, error.length);
    if (library == null) {
      throw new SolverException(Native.toString(error));
    }
    return library;
  }

  static synchronized void bindShim() {
    if (shimBound) {
      return;
    }
    withUnpacked(
        "shim",
        file -> {
          startJna(requireNonNull(file.getParent()));
          Native.register(Shim.class, NativeLibrary.getInstance(file.toString()));
          return file;
        });
    shimBound = true;
    StandardOutput.shield();
  }

  /**
   * JNA may have to unpack a library of its own, and after a failure its classes cannot be loaded
   * again. So it is given a folder from which programs are known to run.
   */
  private static void startJna(Path folder) {
    if (System.getProperty("jna.tmpdir") == null) {
      System.setProperty("jna.tmpdir", folder.toString());
      try {
        Native.getDefaultStringEncoding();
      } finally {
        System.clearProperty("jna.tmpdir");
      }
    }
  }

  /**
   * Loads one of our libraries from the folder that the launcher names. If that fails, the library
   * is unpacked from the jar into one folder after another, as any of them may be mounted noexec.
   */
  private static <T> T withUnpacked(String name, Function<Path, T> load) {
    Path ready = ready(name);
    if (ready != null) {
      try {
        return load.apply(ready);
      } catch (LinkageError | SolverException e) {
        // If the fault is the library's and not the folder's, it will come again below.
      }
    }
    URL packed = resource(name);
    if (packed == null) {
      throw new SolverException(
          "this build has no native code for "
              + Platform.RESOURCE_PREFIX
              + "; build it here with CMake and a C++ compiler");
    }
    List<String> failures = new ArrayList<>();
    for (Path folder : folders()) {
      try (InputStream in = packed.openStream()) {
        Files.createDirectories(folder);
        Path file = Files.createTempFile(folder, "oscd", fileName(name));
        try {
          try (OutputStream out = Files.newOutputStream(file)) {
            in.transferTo(out);
          }
          if (!file.toFile().setExecutable(true) || !Files.isExecutable(file)) {
            throw new IOException("programs may not run from it");
          }
          return load.apply(file.toAbsolutePath());
        } finally {
          Files.deleteIfExists(file);
        }
      } catch (IOException | LinkageError | SolverException e) {
        failures.add(folder + ": " + e.getMessage());
      }
    }
    throw new SolverException(
        String.join("; ", failures)
            + ". If these folders are full or mounted noexec, name another with"
            + " -Djna.tmpdir=FOLDER");
  }

  /** Returns the library's file in the folder that the command's launcher names, if it is there. */
  private static @Nullable Path ready(String name) {
    String folder = System.getProperty("oscd.natives");
    Path file = folder == null ? null : Path.of(folder, fileName(name)).toAbsolutePath();
    return file != null && Files.isExecutable(file) ? file : null;
  }

  private static List<Path> folders() {
    String chosen = System.getProperty("jna.tmpdir");
    if (chosen != null) {
      return List.of(Path.of(chosen));
    }
    return List.of(
        Path.of(System.getProperty("java.io.tmpdir")),
        Path.of(System.getProperty("user.home"), ".cache", "oscd"));
  }

  private static @Nullable URL resource(String name) {
    return Natives.class.getResource(Platform.RESOURCE_PREFIX + "/" + fileName(name));
  }

  private static String fileName(String name) {
    return System.mapLibraryName("oscd_" + name);
  }
}
