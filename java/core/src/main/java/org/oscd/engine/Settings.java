package org.oscd.engine;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.oscd.OscdException;
import org.oscd.cube.Family;
import org.oscd.cube.Problem;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.search.Engine;

/** A problem, with the choices that were made for it. Immutable. */
public final class Settings {
  public static final Setting<SolverLibrary> SOLVER = new Setting<>("solver");
  public static final Setting<Integer> PAIRS = new Setting<>("pairs", 0);

  /** Members to keep. An engine gets them verified: of the kind, of Q_n, and fewer than s. */
  public static final Setting<Family> EXTEND = new Setting<>("extend");

  public static final Setting<String> GROUP = new Setting<>("group");

  private final Problem problem;
  private final Map<Setting<?>, Object> values;

  public Settings(Problem problem) {
    this(problem, Map.of());
  }

  private Settings(Problem problem, Map<Setting<?>, Object> values) {
    this.problem = problem;
    this.values = values;
  }

  public <T> Settings with(Setting<T> setting, T value) {
    Map<Setting<?>, Object> more = new LinkedHashMap<>(values);
    more.put(setting, requireNonNull(value));
    return new Settings(problem, more);
  }

  public Problem problem() {
    return problem;
  }

  @SuppressWarnings("unchecked") // Only 'with' puts values in.
  public <T> Optional<T> get(Setting<T> setting) {
    return Optional.ofNullable((T) values.get(setting));
  }

  /** Returns the first setting that asks for something and is not among those given. */
  public Optional<Setting<?>> firstOutside(List<Setting<?>> taken) {
    return values.keySet().stream()
        .filter(
            setting ->
                !taken.contains(setting) && !Objects.equals(values.get(setting), setting.neutral()))
        .findFirst();
  }

  /** Returns the chosen solver, or else the best that is usable. */
  public SolverLibrary library() {
    return get(SOLVER).orElseGet(SolverLibrary::preferred);
  }

  /** Returns the number of coupled pairs, which is the default if none was chosen. */
  public int pairs(int byDefault) {
    int pairs = get(PAIRS).orElse(byDefault);
    refuse(
        pairs < 0 || pairs > problem.s() / 2,
        PAIRS + " must be from 0 to " + problem.s() / 2 + " for s = " + problem.s());
    return pairs;
  }

  /** Returns the options of the command line that name the problem and an engine. */
  public String options(Engine engine) {
    return "-n "
        + problem.n()
        + " -s "
        + problem.s()
        + " --kind "
        + problem.kind()
        + (problem.good() ? " --good" : "")
        + " --engine "
        + engine;
  }

  /** Returns the options of the command line that name the solver, after a space. */
  public String solverOptions() {
    return " --solver "
        + quoted(library().name())
        + library().options().stream()
            .map(option -> " --solver-option " + quoted(option))
            .collect(Collectors.joining());
  }

  /** Returns a word as a shell needs it. */
  public static String quoted(String word) {
    return word.matches("[\\w./+-][\\w./+=-]*") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** Throws the message if settings do not fit together. */
  public static void refuse(boolean wrong, String message) {
    if (wrong) {
      throw new OscdException(message);
    }
  }
}
