package org.oscd.ipasir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** The contract of {@link Solver}, on every back end. */
@ParameterizedClass
@ValueSource(
    strings = {
      "cadical",
      "minisat",
      "glucose",
      "sat4j",
      "plain",
      "wrapper",
      "cadical --check=0",
      "minisat -verb=1",
      "picosat -i 2",
      "cryptominisat5 --threads=1",
      "clasp --stats"
    })
final class ConformanceTest {
  private static final int VARIABLES = 9;

  private final String name;
  private SolverLibrary library;
  private Solver solver;

  ConformanceTest(String name) {
    this.name = name;
  }

  @BeforeEach
  void open() {
    library = Backends.load(name);
    solver = library.newSolver();
  }

  @AfterEach
  void close() {
    if (solver != null) {
      solver.close();
    }
  }

  private void needs(Feature feature) {
    assumeTrue(solver.supports(feature), name + " lacks " + feature);
  }

  @Test
  void valFollowsTheContractForNegativeAndUnseenLiterals() {
    solver.addClause(2);
    solver.addClause(-1);
    assertThat(solver.solve()).isEqualTo(Result.SATISFIABLE);
    assertThat(IntStream.of(2, -2, 1, -1, 77).map(solver::val)).containsExactly(2, 2, -1, -1, 0);
  }

  @Test
  void assumptionsMayNameNewVariablesAndLastOneSolve() {
    solver.assume(5);
    assertThat(solver.solve()).isEqualTo(Result.SATISFIABLE);
    assertThat(solver.val(5)).isEqualTo(5);
    solver.addClause(-5);
    assertThat(solver.solve()).isEqualTo(Result.SATISFIABLE);
  }

  @Test
  void randomCallSequencesAgreeWithBruteForce() {
    assumeTrue(library.isIncremental() || name.startsWith("cadical"), "left to the slow test");
    replaySeeds(library.isIncremental() ? 20 : 1);
  }

  @Test
  @Tag("slow")
  void soDoManyMore() {
    replaySeeds(library.isIncremental() ? 600 : 3);
  }

  private void replaySeeds(int seeds) {
    for (int seed = 0; seed < seeds; seed++) {
      try (Solver fresh = library.newSolver()) {
        replay(fresh, seed);
      }
    }
  }

  private static void replay(Solver solver, int seed) {
    Random random = new Random(seed);
    List<int[]> clauses = new ArrayList<>();
    for (int step = 0; step < 70; step++) {
      int[] literals =
          literals(random, random.nextInt(12) == 0 ? random.nextInt(3) : 3 + random.nextInt(2));
      int[] ended = Arrays.copyOf(literals, literals.length + 1);
      int action = random.nextInt(5);
      if (action <= 2 && (literals.length > 0 || step > 60)) {
        clauses.add(literals);
        switch (action) {
          case 0 -> solver.addClause(literals);
          case 1 -> solver.addClauses(ended, 0, ended.length);
          default -> Arrays.stream(ended).forEach(solver::add);
        }
      } else if (action == 3 && solver.supports(Feature.PHASES)) {
        solver.setPhases(literals);
      } else {
        checkSolve(
            solver, clauses, literals(random, random.nextInt(6)), "seed " + seed + " step " + step);
      }
    }
  }

  private static void checkSolve(Solver solver, List<int[]> clauses, int[] assumed, String where) {
    Arrays.stream(assumed).forEach(solver::assume);
    Result result = solver.solve();
    assertThat(result)
        .as(where)
        .isEqualTo(satisfiable(clauses, assumed) ? Result.SATISFIABLE : Result.UNSATISFIABLE);
    if (result == Result.SATISFIABLE) {
      assertThat(satisfies(solver.model()::isTrue, clauses, assumed)).as(where).isTrue();
    } else {
      int[] core = Arrays.stream(assumed).filter(solver::failed).toArray();
      assertThat(satisfiable(clauses, core))
          .as(where + ": the failed assumptions suffice")
          .isFalse();
    }
  }

  private static int[] literals(Random random, int count) {
    return IntStream.range(0, count)
        .map(i -> (1 + random.nextInt(VARIABLES)) * (random.nextBoolean() ? 1 : -1))
        .toArray();
  }

  private static boolean satisfiable(List<int[]> clauses, int[] units) {
    return IntStream.range(0, 1 << VARIABLES)
        .anyMatch(
            bits ->
                satisfies(
                    literal -> ((bits >> (Math.abs(literal) - 1)) & 1) == (literal > 0 ? 1 : 0),
                    clauses,
                    units));
  }

  private static boolean satisfies(IntPredicate isTrue, List<int[]> clauses, int[] units) {
    return Arrays.stream(units).allMatch(isTrue)
        && clauses.stream().allMatch(clause -> Arrays.stream(clause).anyMatch(isTrue));
  }

  @Test
  void bulkLoadingKeepsClausesWholeAcrossChunks() {
    int count = 30_000;
    int[] literals = new int[1 + 3 * count];
    for (int i = 0; i < count; i++) {
      literals[1 + 3 * i] = -(i + 1);
      literals[2 + 3 * i] = i + 2;
    }
    solver.addClauses(literals, 1, 3 * count);
    solver.assume(1);
    assertThat(solver.solve()).isEqualTo(Result.SATISFIABLE);
    assertThat(solver.model().isTrue(count + 1)).isTrue();
  }

  @Test
  void misuseThrowsAndChangesNothing() {
    assertThatThrownBy(() -> solver.val(1)).isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> solver.failed(1)).isInstanceOf(IllegalStateException.class);
    for (int bad : new int[] {Integer.MIN_VALUE, Integer.MAX_VALUE, -Solver.MAX_VARIABLE - 1}) {
      assertThatThrownBy(() -> solver.add(bad)).isInstanceOf(IllegalArgumentException.class);
      assertThatThrownBy(() -> solver.assume(bad)).isInstanceOf(IllegalArgumentException.class);
      assertThatThrownBy(() -> solver.addClauses(new int[] {-1, 0, bad, 0}, 0, 4))
          .isInstanceOf(IllegalArgumentException.class);
    }
    assertThatThrownBy(() -> solver.assume(0)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> solver.addClause(-1, 0, 2))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> solver.addClauses(new int[] {-1}, 0, 1))
        .isInstanceOf(IllegalArgumentException.class);
    solver.add(1);
    assertThatThrownBy(solver::solve).hasMessageContaining("still open");
    solver.add(0);
    for (Runnable late :
        List.<Runnable>of(
            () -> solver.setSeed(1),
            () -> solver.setOption("elim", 0),
            () -> solver.traceProof(Path.of("unused")))) {
      assertThatThrownBy(late::run)
          .isInstanceOfAny(IllegalStateException.class, UnsupportedOperationException.class);
    }
    assertThat(solver.solve()).isEqualTo(Result.SATISFIABLE);
    solver.addClause(2);
    assertThatThrownBy(solver::model).isInstanceOf(IllegalStateException.class);
    solver.close();
    solver.interrupt();
    assertThatThrownBy(solver::solve).hasMessageContaining("closed");
  }

  @Test
  void terminateStopsASolveEvenAfterGarbageCollection() {
    Backends.addPigeons(solver, 14);
    AtomicInteger polls = new AtomicInteger();
    solver.setTerminate(() -> polls.incrementAndGet() > 3);
    System.gc();
    assertThat(solver.solve()).isEqualTo(Result.UNKNOWN);
    assertThat(polls.get()).isGreaterThan(3);
  }

  @Test
  void anInterruptStopsOneSolveOnly() {
    Backends.addPigeons(solver, 14);
    solver.setTerminate(
        () -> {
          CompletableFuture.runAsync(solver::interrupt).join();
          return false;
        });
    assertThat(solver.solve()).isEqualTo(Result.UNKNOWN);
    solver.setTerminate(null);
    solver.interrupt();
    assertThat(solver.solve()).isEqualTo(Result.UNKNOWN);
    // Four pigeons in three holes need a real search, which a stale flag would stop.
    for (int pigeon = 0; pigeon < 4; pigeon++) {
      solver.addClause(14 * pigeon + 1, 14 * pigeon + 2, 14 * pigeon + 3);
    }
    assertThat(solver.solve()).isEqualTo(Result.UNSATISFIABLE);
  }

  @Test
  void aCallFromACallbackIsRefused() {
    Backends.addPigeons(solver, 14);
    solver.setTerminate(
        () -> {
          solver.addClause(1);
          return false;
        });
    assertThatThrownBy(solver::solve).hasMessageContaining("middle of a solve");
  }

  @Test
  void closingDuringASolveWaitsForItToStop() {
    Backends.addPigeons(solver, 14);
    solver.setTerminate(
        () -> {
          solver.close();
          return false;
        });
    assertThat(solver.solve()).isEqualTo(Result.UNKNOWN);
    assertThatThrownBy(solver::solve).hasMessageContaining("closed");
  }

  @Test
  void learnedClausesAreShortAndImplied() {
    needs(Feature.LEARN);
    Random random = new Random(1);
    List<int[]> learned = new ArrayList<>();
    solver.setLearn(8, learned::add);
    try (Solver checker = SolverLibrary.load("sat4j").newSolver()) {
      for (int i = 0; i < 420; i++) {
        int[] clause = random.ints(3, 1, 101).map(v -> random.nextBoolean() ? v : -v).toArray();
        solver.addClause(clause);
        checker.addClause(clause);
      }
      assertThat(solver.solve()).isEqualTo(checker.solve());
      assertThat(learned).isNotEmpty();
      for (int[] clause : learned) {
        assertThat(clause.length).isLessThanOrEqualTo(8);
        Arrays.stream(clause).forEach(literal -> checker.assume(-literal));
        assertThat(checker.solve()).isEqualTo(Result.UNSATISFIABLE);
      }
    }
    learned.clear();
    solver.setLearn(8, null);
    Backends.addPigeons(solver, 5);
    assertThat(solver.solve()).isEqualTo(Result.UNSATISFIABLE);
    assertThat(learned).isEmpty();
  }

  @Test
  void aConflictBudgetLimitsOneSolve() {
    needs(Feature.CONFLICT_BUDGET);
    Backends.addPigeons(solver, 7);
    solver.setConflictBudget(10);
    assertThat(solver.solve()).isEqualTo(Result.UNKNOWN);
    assertThat(solver.solve()).isEqualTo(Result.UNSATISFIABLE);
  }

  @Test
  void phasesSteerFreeVariables() {
    needs(Feature.PHASES);

    solver.addClause(1, 2, 3, 4);
    solver.setPhases(1, -2, 3, -4);
    assertThat(solver.solve()).isEqualTo(Result.SATISFIABLE);
    assertThat(IntStream.rangeClosed(1, 4).map(solver::val)).containsExactly(1, -2, 3, -4);
    Random random = new Random(5);
    for (int round = 0; round < 20; round++) {
      int[] phases =
          IntStream.rangeClosed(1, 4).map(v -> v == 2 || random.nextBoolean() ? v : -v).toArray();
      solver.setPhases(phases);
      assertThat(solver.solve()).isEqualTo(Result.SATISFIABLE);
      assertThat(IntStream.rangeClosed(1, 4).map(solver::val).toArray()).isEqualTo(phases);
    }
  }

  @Test
  void aThreadsInterruptStopsASolve() throws InterruptedException {
    Backends.addPigeons(solver, 14);
    CompletableFuture<String> outcome = new CompletableFuture<>();
    Thread thread = new Thread(() -> outcome.complete(solver.solve() + " " + Thread.interrupted()));
    thread.setDaemon(true);
    thread.start();
    // No callback is set, as one would notice the interrupt by itself.
    while (Arrays.stream(thread.getStackTrace())
        .noneMatch(frame -> frame.getMethodName().equals("during"))) {
      Thread.sleep(1);
    }
    thread.interrupt();
    assertThat(outcome.join()).isEqualTo("UNKNOWN true");
    solver.addClause();
    assertThat(solver.solve()).isEqualTo(Result.UNSATISFIABLE);
  }

  @Test
  void conflictsAddUpAndOutliveTheSolver() {
    assumeTrue(!List.of("plain", "wrapper").contains(name), "IPASIR has no statistics");
    Backends.addPigeons(solver, 7);
    solver.assume(1);
    assertThat(solver.solve()).isEqualTo(Result.UNSATISFIABLE);
    long first = solver.statistics().conflicts().orElseThrow();
    assertThat(solver.solve()).isEqualTo(Result.UNSATISFIABLE);
    solver.close();
    assertThat(first).isPositive().isLessThan(solver.statistics().conflicts().orElseThrow());
  }

  @Test
  void conflictsShowDuringASolve() {
    assumeTrue(SolverLibrary.NAMES.contains(name), "only our own back ends tell them so early");
    Backends.addPigeons(solver, 14);
    solver.setTerminate(() -> solver.statistics().conflicts().orElse(0) > 100);
    assertThat(solver.solve()).isEqualTo(Result.UNKNOWN);
    assertThat(solver.statistics().conflicts().orElseThrow()).isGreaterThan(100);
  }

  @Test
  void unknownOptionsAreRefused() {
    needs(Feature.OPTIONS);
    assertThatThrownBy(() -> solver.setOption("nonsense", 1)).hasMessageContaining("nonsense");
    if (library.isIncremental()) { // CaDiCaL 3 may invent variables if no clause comes later.
      assertThatThrownBy(() -> solver.setOption("factor", 1)).hasMessageContaining("factor");
    }
    assertThatThrownBy(() -> library.withOptions(List.of("nonsense=1")))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("no option nonsense");
  }

  @Test
  void refutedAssumptionsPutNoEmptyClauseInAProof(@TempDir Path folder) throws IOException {
    needs(Feature.PROOF);
    solver.traceProof(folder.resolve("proof"));
    solver.addClause(1, 2);
    solver.addClause(1, -2);
    solver.assume(-1);
    assertThat(solver.solve()).isEqualTo(Result.UNSATISFIABLE);
    solver.close();
    assertThat(Files.readAllLines(folder.resolve("proof"))).doesNotContain("0");
  }

  @Test
  void aProofEndsInTheEmptyClause(@TempDir Path folder) throws IOException {
    needs(Feature.PROOF);
    assertThatThrownBy(() -> solver.traceProof(folder.resolve("no/proof")))
        .isInstanceOf(SolverException.class);
    solver.traceProof(folder.resolve("proof"));
    Backends.addPigeons(solver, 4);
    assertThat(solver.solve()).isEqualTo(Result.UNSATISFIABLE);
    solver.close();
    assertThat(Files.readAllLines(folder.resolve("proof"))).hasSizeGreaterThan(5).contains("0");
  }
}
