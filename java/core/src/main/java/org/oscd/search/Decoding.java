package org.oscd.search;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oscd.cube.Family;

/** What a solver's answer to a {@link Formula} means. */
public final class Decoding {
  private final @Nullable Family family;
  private final @Nullable String whyUndecided;
  private final List<int[]> clauses;

  private Decoding(@Nullable Family family, @Nullable String whyUndecided, List<int[]> clauses) {
    this.family = family;
    this.whyUndecided = whyUndecided;
    this.clauses = clauses;
  }

  static Decoding found(Family family) {
    return new Decoding(family, null, List.of());
  }

  static Decoding refuted() {
    return new Decoding(null, null, List.of());
  }

  static Decoding undecided(String reason, List<int[]> clauses) {
    return new Decoding(null, reason, clauses);
  }

  /**
   * Returns what follows. "Does not exist" rests on the solver's word, and on the answer being to
   * this formula; only the solver's proof can make that certain.
   */
  public Outcome outcome() {
    if (whyUndecided != null) {
      return Outcome.UNDECIDED;
    }
    return family != null ? Outcome.FOUND : Outcome.DOES_NOT_EXIST;
  }

  /** Returns the verified family, if the answer gives one. */
  public Optional<Family> family() {
    return Optional.ofNullable(family);
  }

  /** Returns why the outcome is undecided, if it is. */
  public Optional<String> reason() {
    return Optional.ofNullable(whyUndecided);
  }

  /**
   * Says whether the model breaks a lazy condition, which is one that the paper's formula leaves
   * out until a model breaks it. {@link Formula#refine} then adds it, for the solver's next try.
   */
  public boolean isRefinable() {
    return !clauses.isEmpty();
  }

  List<int[]> clauses() {
    return clauses;
  }
}
