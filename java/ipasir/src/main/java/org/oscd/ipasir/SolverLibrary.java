package org.oscd.ipasir;

import static java.util.Objects.requireNonNull;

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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

  /** What the constructors in native/adapters set, other than silence. They give the reasons. */
  private static final Map<String, List<String>> PRESETS =
      Map.of("cadical", List.of("factor=0", "lucky=0"), "glucose", List.of("adapt=0"));

  private static final Map<String, SolverLibrary> LOADED = new ConcurrentHashMap<>();

  private final String name;
  private final Backend backend;
  private final List<String> options;
  private final @Nullable Trace trace;

  private SolverLibrary(String name, Backend backend, List<String> options, @Nullable Trace trace) {
    this.name = name;
    this.backend = backend;
    this.options = options;
    this.trace = trace;
  }

  /**
   * Loads one of {@link #NAMES}, the IPASIR shared library at a path, or a stand-alone program.
   *
   * <p>A program is given as a command, such as {@code kissat --sat}, in which quotes keep words
   * together. It gets the path of a DIMACS file in place of {@code {cnf}}, or else last, and
   * answers as in the SAT competitions. If it writes its answer to a file, {@code {result}} stands
   * for that.
   *
   * @throws SolverException with the reason, if it is not usable
   */
  public static SolverLibrary load(String nameOrPath) {
    try {
      return LOADED.computeIfAbsent(
          nameOrPath, name -> new SolverLibrary(name, open(name), List.of(), null));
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
   * for programs whose output is data, as a foreign library may print whatever it likes. {@link
   * StandardOutput} also covers what a library prints before and after.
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

  private static Backend open(String name) {
    if (name.equals("sat4j")) {
      return new Sat4jDriver.Embedded();
    }
    if (NAMES.contains(name)) {
      if (Natives.isBundled("shim") && !Natives.isBundled(name)) {
        throw new SolverException(
            "it was not found when this program was built; " + HOW_TO_GET.get(name));
      }
      return NativeBackend.bundled(name);
    }
    Path file = Path.of(name);
    if (Files.isRegularFile(file)) {
      try {
        return NativeBackend.foreign(file);
      } catch (SolverException e) {
        if (name.matches(".*\\.(so|dylib)(\\.\\d+)*") || !Files.isExecutable(file)) {
          throw new SolverException(
              "it is no executable program, and does not load as an IPASIR shared library: "
                  + e.getMessage(),
              e);
        }
      }
    }
    return Program.of(name);
  }

  /**
   * Returns this library with more options for all of its solvers. They win over any that {@link
   * Solver#setOption} or {@link Solver#setSeed} set.
   *
   * @param settings each as NAME=VALUE, by the solver's own name for the option
   * @throws SolverException if the solver refuses a name or a value
   */
  public SolverLibrary withOptions(List<String> settings) {
    for (String setting : settings) {
      if (!setting.matches("[A-Za-z][\\w.-]*=\\S+")) {
        throw new SolverException(
            "the solver option '" + setting + "' is not of the form NAME=VALUE");
      }
      if (!supports(Feature.OPTIONS)) {
        throw new SolverException(
            "cannot set " + setting + ": the solver " + name + " has no options");
      }
      Driver driver = backend.newDriver();
      try {
        apply(setting, driver);
      } finally {
        driver.release();
      }
    }
    return new SolverLibrary(
        name, backend, Stream.concat(options.stream(), settings.stream()).toList(), trace);
  }

  /** Returns this library with every call to its solvers, and every answer, written to a trace. */
  public SolverLibrary recordedIn(Trace trace) {
    return new SolverLibrary(name, backend, options, requireNonNull(trace));
  }

  /** Returns the options that {@link #withOptions} has set, each as NAME=VALUE. */
  public List<String> options() {
    return options;
  }

  /**
   * Returns the options, each as NAME=VALUE, in which every new solver differs from its authors'
   * defaults because we set it up so. Those that {@link #withOptions} has overruled are left out.
   */
  public List<String> presets() {
    return PRESETS.getOrDefault(name, List.of()).stream()
        .filter(
            preset -> {
              String start = preset.substring(0, preset.indexOf('=') + 1);
              return options.stream().noneMatch(option -> option.startsWith(start));
            })
        .toList();
  }

  /** Returns the name or path under which this library was loaded. */
  public String name() {
    return name;
  }

  /** Returns the solver's own name and version. */
  public String signature() {
    return backend.signature();
  }

  /**
   * Returns what a report needs to tell this solver from other versions: the version that it gives
   * itself, if any, and the name and checksum of its file. A program is run once to find that out.
   * The text is for people, and its form may change.
   */
  public String version() {
    return backend.version();
  }

  /**
   * Returns what all runs of a stand-alone program have cost since it was loaded, under any
   * options. It is empty for other solvers, whose costs are those of the Java process.
   */
  public Optional<ProgramUsage> programUsage() {
    return backend instanceof Program program ? Optional.of(program.usage()) : Optional.empty();
  }

  /** Returns the optional features that its solvers have. A foreign library is tried out first. */
  public Set<Feature> features() {
    Set<Feature> features = EnumSet.allOf(Feature.class);
    features.removeIf(feature -> !supports(feature));
    return Collections.unmodifiableSet(features);
  }

  /**
   * Says whether a running solve can be stopped. Some libraries accept a terminate callback and
   * never call it, so a foreign one is tried out, once and for at most two seconds.
   */
  public boolean isInterruptible() {
    return backend.isInterruptible();
  }

  /** Says whether a solver keeps what it has learned for its next solve. A program does not. */
  public boolean isIncremental() {
    return !(backend instanceof Program);
  }

  /** Creates an empty solver, which the caller must close. */
  public Solver newSolver() {
    Driver driver = backend.newDriver();
    applyOptions(driver);
    return new Solver(this, trace == null ? driver : trace.record(driver, signature()));
  }

  /** Unlike {@link #features}, this tries a foreign library out only if asked about learning. */
  boolean supports(Feature feature) {
    return backend.supports(feature);
  }

  /** Sets the user's options. It is called again after each setting of ours, so that they win. */
  void applyOptions(Driver driver) {
    for (String setting : options) {
      apply(setting, driver);
    }
  }

  private void apply(String setting, Driver driver) {
    String[] parts = setting.split("=", 2);
    if (!driver.setOption(parts[0], parts[1])) {
      throw new SolverException(
          "the solver "
              + name
              + " refuses "
              + setting
              + ": it has no option "
              + parts[0]
              + ", or none with that value");
    }
  }
}
