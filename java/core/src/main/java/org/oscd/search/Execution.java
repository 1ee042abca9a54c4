package org.oscd.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.engine.Event;
import org.oscd.engine.Run;
import org.oscd.engine.Verdict;
import org.oscd.guard.Gate;
import org.oscd.machine.Context;

/** Carries a plan out: it holds the race, and has what that finds verified. */
final class Execution {
  /** In a cube that the exact engine takes, a layer engine finds most families in far less. */
  private static final Duration FIRST_TURN = Duration.ofMillis(500);

  /** What a layer engine has not found by then is mostly not there, so the exact one gets more. */
  private static final int EXACT_SHARE = 16;

  /** With turns that grow so fast, the ones that were too short add little to the last. */
  private static final int GROWTH = 4;

  private final Plan plan;
  private final Description search;
  private final Context context;
  private final Listeners listeners;
  private final Consumer<Family> finds;
  private final Harvest harvest;

  Execution(
      Plan plan, Context context, Listeners listeners, List<Consumer<Family>> familyListeners) {
    this.plan = plan;
    this.context = context;
    this.listeners = listeners;
    search = plan.search();
    finds = family -> familyListeners.forEach(listener -> listener.accept(family));
    harvest = new Harvest(search.count(), this::certify, finds);
  }

  SearchResult run() {
    Race.Finish finish = race();
    Duration searchTime = context.elapsed();
    List<Family> families = harvest.close(finish.run());
    boolean single = !search.has(Setting.COUNT);
    if (single && finish.verdict() instanceof Verdict.Found found) {
      families = List.of(certify(found.family()));
    }
    SearchResult result =
        new SearchResult(finish, families, searchTime, context.elapsed().minus(searchTime));
    if (single) {
      families.forEach(finds);
    }
    return result;
  }

  private Race.Finish race() {
    Race race = new Race(context, listeners);
    Optional<Verdict> foregone = plan.foregone();
    if (foregone.isPresent()) {
      return race.forfeit(new Race.Entrant(plan, search.seed()), foregone.get());
    }
    plan.requireRoom(context);
    List<Race.Entrant> entrants = new ArrayList<>();
    plan.seeds(context).forEach(seed -> entrants.add(new Race.Entrant(plan, seed)));
    Optional<Plan> exact = plan.exactRival(context);
    if (exact.isPresent() && context.threads() == 1) {
      return takeTurns(exact.get());
    } else if (exact.isPresent()) {
      entrants.add(1, new Race.Entrant(exact.get(), search.seed()));
    }
    return race.run(entrants.subList(0, Math.min(entrants.size(), context.threads())), this::work);
  }

  /**
   * Shares one thread between a layer engine and the exact one. A solver cannot be paused, so each
   * turn starts afresh, and is longer than the last.
   */
  private Race.Finish takeTurns(Plan exact) {
    Duration turn = FIRST_TURN;
    for (long round = 0; ; round++) {
      boolean isExact = round % 2 == 1;
      Race.Entrant entrant =
          isExact
              ? new Race.Entrant(exact, search.seed())
              : new Race.Entrant(plan, search.seed() + (round << Integer.SIZE));
      Context part = context.part(isExact ? turn.multipliedBy(EXACT_SHARE) : turn);
      Race.Finish finish = new Race(part, listeners).run(List.of(entrant), this::work);
      if (!finish.verdict().equals(Verdict.Stopped.TIME_LIMIT) || context.nanosLeft() <= 0) {
        return finish;
      }
      turn = isExact ? turn.multipliedBy(GROWTH) : turn;
    }
  }

  private Verdict work(Plan entrant, Run run) {
    if (entrant.isUnstoppable()) {
      run.report(new Event.UnstoppableSolver());
    }
    return search.has(Setting.COUNT)
        ? entrant.searcher().list(run, family -> harvest.add(family, run))
        : entrant.searcher().run(run);
  }

  /** The given members go in as they came, whatever order the engine has put their chains in. */
  private Family certify(Family found) {
    List<Decomposition> members = new ArrayList<>(found.members());
    Collections.copy(members, search.given());
    return Gate.certify(new Family(found.n(), members), search.problem(), context);
  }
}
