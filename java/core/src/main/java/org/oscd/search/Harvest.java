package org.oscd.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.oscd.compare.IsomorphismClass;
import org.oscd.cube.Family;
import org.oscd.engine.Run;

/** Collects verified families that differ, until there are enough. Thread-safe. */
final class Harvest {
  private final int wanted;
  private final UnaryOperator<Family> certify;
  private final Consumer<Family> listener;
  private final Map<IsomorphismClass, Family> families = new LinkedHashMap<>();
  private @Nullable Run finder;
  private boolean severalFinders;
  private boolean closed;

  Harvest(int wanted, UnaryOperator<Family> certify, Consumer<Family> listener) {
    this.wanted = wanted;
    this.certify = certify;
    this.listener = listener;
  }

  /** Takes a family unless it has one like it, and says whether that is enough. */
  synchronized boolean add(Family found, Run run) {
    if (!closed) {
      Family family = certify.apply(found);
      if (families.putIfAbsent(IsomorphismClass.of(family), family) == null) {
        severalFinders |= finder != null && !finder.equals(run);
        finder = run;
        closed = families.size() == wanted;
        listener.accept(family);
      }
    }
    return closed;
  }

  /** Takes no more, and returns what it has. */
  synchronized List<Family> close(Run winner) {
    closed = true;
    if (severalFinders || (finder != null && !finder.equals(winner))) {
      winner.tally().cannotRepeat("several runs found its families");
    }
    return List.copyOf(families.values());
  }
}
