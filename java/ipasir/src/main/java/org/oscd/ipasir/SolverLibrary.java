package org.oscd.ipasir;

import static java.util.Objects.requireNonNull;

import com.sun.jna.Pointer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * A kind of solver, from which any number of {@link Solver}s can be made. Several libraries may be
 * in use at once. Each is loaded once and stays loaded. Instances are thread-safe.
 */
public final class SolverLibrary {
  /** The names that {@link #load} knows, in order of preference. */
  public static final List<String> NAMES = List.of("cadical", "glucose", "minisat", "sat4j");

  private static final Map<String, String> HOW_TO_GET =
      Map.of(
          "cadical",
              "install it ('apt-get install libcadical-dev' or 'brew install cadical') and build"
                  + " again",
          "minisat",
              "install it ('apt-get install minisat zlib1g-dev' or 'brew install minisat') and"
                  + " build again",
          "glucose", "set OSCD_GLUCOSE to the folder of a built Glucose and build again");

  private static final Map<String, SolverLibrary> LOADED = new ConcurrentHashMap<>();

  private final String name;
  private final String signature;
  private final Set<Feature> features;
  private final Supplier<Driver> drivers;

  private SolverLibrary(
      String name, String signature, Set<Feature> features, Supplier<Driver> drivers) {
    this.name = name;
    this.signature = signature;
    Set<Feature> ordered = EnumSet.noneOf(Feature.class);
    ordered.addAll(features);
    this.features = Collections.unmodifiableSet(ordered);
    this.drivers = drivers;
  }

  /**
   * Loads one of {@link #NAMES}, or the IPASIR shared library at a path.
   *
   * @throws SolverException with the reason, if it is not usable
   */
  public static SolverLibrary load(String nameOrPath) {
    try {
      return LOADED.computeIfAbsent(nameOrPath, SolverLibrary::open);
    } catch (SolverException | InvalidPathException e) {
      throw new SolverException("cannot use the solver " + nameOrPath + ": " + e.getMessage(), e);
    }
  }

  /** Returns the first usable one of {@link #NAMES}. Sat4j is always usable. */
  public static SolverLibrary preferred() {
    for (String name : NAMES) {
      if (whyUnusable(name).isEmpty()) {
        return load(name);
      }
    }
    throw new AssertionError("Sat4j is missing");
  }

  /** Returns the reason that {@link #load} would fail, if it would. */
  public static Optional<String> whyUnusable(String nameOrPath) {
    try {
      load(nameOrPath);
      return Optional.empty();
    } catch (SolverException e) {
      return Optional.of(String.valueOf(requireNonNull(e.getCause()).getMessage()));
    }
  }

  /**
   * Runs an action while the standard output of the whole process goes to standard error. This is
   * for programs whose output is data, as a foreign library may print whatever it likes.
   */
  public static <T> T withOutputDiverted(Supplier<T> action) {
    Natives.bindShim();
    int saved = Shim.shim_divert_stdout();
    try {
      return action.get();
    } finally {
      Shim.shim_restore_stdout(saved);
    }
  }

  private static SolverLibrary open(String name) {
    if (name.equals("sat4j")) {
      return new SolverLibrary(name, "sat4j-2.3.6", Sat4jDriver.FEATURES, Sat4jDriver::new);
    }
    Pointer library;
    if (NAMES.contains(name)) {
      if (Natives.isBundled("shim") && !Natives.isBundled(name)) {
        throw new SolverException(
            "it was not found when this program was built; " + HOW_TO_GET.get(name));
      }
      library = Natives.openBundled(name);
    } else if (Files.isRegularFile(Path.of(name))) {
      try {
        library = Natives.open(Path.of(name));
      } catch (SolverException e) {
        throw new SolverException(
            "it does not load as an IPASIR shared library: " + e.getMessage(), e);
      }
    } else {
      throw new SolverException(
          "no such file; give the path of an IPASIR shared library, or one of "
              + String.join(", ", NAMES));
    }
    int bits = Shim.shim_features(library);
    Set<Feature> features = EnumSet.allOf(Feature.class);
    features.removeIf(feature -> (bits & feature.bit) == 0);
    String signature = Shim.shim_signature(library);
    return new SolverLibrary(name, signature, features, () -> new NativeDriver(library, signature));
  }

  /** Returns the name or path under which this library was loaded. */
  public String name() {
    return name;
  }

  /** Returns the solver's own name and version. */
  public String signature() {
    return signature;
  }

  /** Returns the optional features that its solvers have. */
  public Set<Feature> features() {
    return features;
  }

  /** Creates an empty solver, which the caller must close. */
  public Solver newSolver() {
    return new Solver(this, drivers.get());
  }
}
