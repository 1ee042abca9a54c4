package org.oscd.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.oscd.Fixtures;
import org.oscd.construct.Classical;
import org.oscd.cube.Cube;
import org.oscd.cube.Family;
import org.oscd.engine.Run;
import org.oscd.engine.Tally;
import org.oscd.engine.Verdict;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.ipasir.WrongModelException;
import org.oscd.machine.Context;
import org.oscd.verify.Verifier;

final class SearchTest {
  @TempDir Path folder;

  private static Search search(int n, int s, String kind) {
    return Search.of(Fixtures.problem(n, s, kind)).threads(1);
  }

  private static SearchResult assertFinds(int n, int s, String kind, UnaryOperator<Search> setUp) {
    SearchResult result = setUp.apply(search(n, s, kind)).run();
    Fixtures.assertAnswers(result.family().orElseThrow(), Fixtures.problem(n, s, kind));
    return result;
  }

  @ParameterizedTest
  @ValueSource(strings = {"cadical", "minisat", "glucose", "sat4j", "plain"})
  void everySolverFindsThePapersFourRows(String name) {
    UnaryOperator<Search> setUp = search -> search.solver(Fixtures.solver(name));
    assertFinds(7, 4, "good", setUp);
    assertFinds(11, 4, "good", setUp);
    assertFinds(10, 5, "edge-disjoint", setUp);
    SearchResult result = assertFinds(11, 6, "edge-disjoint", setUp);
    assertThat(result.engine()).isEqualTo(Engine.LAYERED);
    assertThat(result.solverSignature()).hasValue(Fixtures.solver(name).signature());
    assertThat(assertFinds(11, 6, "edge-disjoint", setUp).family()).isEqualTo(result.family());
  }

  @ParameterizedTest
  @CsvSource({
    "LAYERED, 8, 5, edge-disjoint",
    "LAYERED, 9, 5, edge-disjoint",
    "LAYERED, 8, 4, almost-orthogonal",
    "LAYERED, 11, 5, almost-orthogonal",
    "LAYERED, 8, 5, orthogonal",
    "MATCHING, 9, 5, good",
    "MATCHING, 10, 5, good",
    "MATCHING, 11, 6, good",
    "MATCHING, 12, 6, good",
    "MATCHING, 13, 7, good",
    "MATCHING, 15, 8, almost-orthogonal",
    "MATCHING, 17, 8, good",
    "PAPER, 7, 4, good",
    "PAPER, 8, 3, edge-disjoint",
    "PAPER, 9, 4, edge-disjoint",
    "PAPER, 8, 3, almost-orthogonal",
    "PAPER, 7, 3, good",
    "EXACT, 5, 3, good",
    "EXACT, 6, 3, good",
    "EXACT, 6, 4, edge-disjoint",
    "EXACT, 4, 3, orthogonal",
    "EXACT, 6, 4, orthogonal"
  })
  void enginesFindTheirCases(Engine engine, int n, int s, String kind) {
    assertThat(assertFinds(n, s, kind, search -> search.engine(engine)).engine()).isEqualTo(engine);
  }

  @ParameterizedTest
  @EnumSource
  void everyEngineHandlesTheSmallestCubes(Engine engine) {
    for (int n = 1; n <= 5; n++) {
      for (int s = 1; s <= (n == 4 ? 2 : Cube.bound(n)); s++) {
        assertFinds(n, s, "edge-disjoint", search -> search.engine(engine));
        assertFinds(
            n,
            s,
            engine == Engine.PAPER && n == 4 ? "almost-orthogonal" : "good",
            search -> search.engine(engine));
        assertFinds(
            n,
            s,
            "orthogonal",
            search -> search.engine(engine == Engine.PAPER ? Engine.AUTO : engine));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"edge-disjoint", "orthogonal"})
  void theUpperBoundIsReachedForEverySeed(String kind) {
    for (int n = 1; n <= 15; n++) {
      for (long seed : new long[] {0, 1, -7}) {
        assertFinds(n, Cube.bound(n), kind, search -> search.seed(seed));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "MATCHING, COMPLEMENT",
    "MATCHING, REFLECTION",
    "LAYERED, COMPLEMENT",
    "LAYERED, REFLECTION"
  })
  void pairsAreCoupled(Engine engine, Pairing pairing) {
    for (int n = 8; n <= 11; n++) {
      Family family =
          assertFinds(
                  n,
                  4,
                  "almost-orthogonal",
                  search -> search.engine(engine).pairs(1).pairing(pairing))
              .family()
              .orElseThrow();
      assertThat(new Verifier(family).complementaryPairs())
          .hasSize(pairing == Pairing.COMPLEMENT ? 1 : 0);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "7, 4, good, GKS, 2",
    "8, 3, almost-orthogonal, , 0",
    "9, 4, edge-disjoint, JORDAN, 2",
    "9, 2, good, JORDAN, 0"
  })
  void theImprovedEncodingKeepsTheSetUp(int n, int s, String kind, Classical fixed, int pairs) {
    Family family =
        assertFinds(
                n,
                s,
                kind,
                search -> search.engine(Engine.PAPER).improved(true).fix(fixed).pairs(pairs))
            .family()
            .orElseThrow();
    assertThat(new Verifier(family).complementaryPairs()).hasSize(pairs);
  }

  @Test
  void onlyCompleteArgumentsSayDoesNotExist() {
    assertThat(search(11, 7, "edge-disjoint").run().outcome()).isEqualTo(Outcome.DOES_NOT_EXIST);
    assertThat(search(4, 3, "almost-orthogonal").run().outcome()).isEqualTo(Outcome.DOES_NOT_EXIST);
    for (Search restricted :
        List.of(
            search(10, 6, "edge-disjoint"),
            search(9, 5, "edge-disjoint"),
            search(8, 2, "good"),
            search(9, 3, "almost-orthogonal"),
            search(5, 3, "good").fix(Classical.GKS).pairs(1))) {
      SearchResult result = restricted.engine(Engine.PAPER).run();
      assertThat(result.outcome()).isEqualTo(Outcome.UNDECIDED);
      assertThat(result.reason().orElseThrow()).contains("the matching");
    }
    assertThat(
            search(4, 3, "almost-orthogonal")
                .engine(Engine.MATCHING)
                .timeLimit(Duration.ofMillis(50))
                .run()
                .outcome())
        .isEqualTo(Outcome.UNDECIDED);
  }

  @Test
  void aProofIsKeptOnlyForARefutation() {
    Path proof = folder.resolve("proof.drat");
    SolverLibrary cadical = Fixtures.solver("cadical");
    assertFinds(4, 2, "good", search -> search.solver(cadical).proof(proof));
    assertThat(folder).isEmptyDirectory();
    assertThat(search(4, 3, "almost-orthogonal").solver(cadical).proof(proof).run().outcome())
        .isEqualTo(Outcome.DOES_NOT_EXIST);
    assertThat(proof).content().containsPattern("(?m)^0$");
    assertThat(folder.resolve("proof.drat.cnf")).content().contains("\np cnf ");
  }

  @Test
  void aWrongModelIsCaught() {
    Search search = search(7, 4, "good").solver(Fixtures.solver("liar"));
    assertThatThrownBy(() -> SolverLibrary.withOutputDiverted(search::run))
        .isInstanceOf(WrongModelException.class)
        .hasMessageContaining("wrong model");
  }

  @Test
  void anInterruptStopsANativeSolve() {
    Thread caller = Thread.currentThread();
    SearchResult result =
        search(8, 5, "almost-orthogonal")
            .engine(Engine.EXACT)
            .onProgress(progress -> caller.interrupt())
            .run();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.reason()).hasValue("the search was interrupted");
  }

  @ParameterizedTest
  @EnumSource(names = {"MATCHING", "LAYERED"})
  void aCheckpointLeadsToTheSameFamily(Engine engine) throws IOException {
    Path file = folder.resolve("checkpoint");
    Supplier<Search> search = () -> search(11, 5, "good").engine(engine).seed(3);
    assertThatThrownBy(
            () ->
                search
                    .get()
                    .checkpoint(file)
                    .onProgress(
                        progress -> {
                          if (progress.step().equals("levels 2,9")) {
                            throw new IllegalStateException("killed");
                          }
                        })
                    .run())
        .hasMessage("killed");
    List<String> remarks = new ArrayList<>();
    assertThat(
            search
                .get()
                .checkpoint(file)
                .onProgress(progress -> remarks.add(progress.remark()))
                .run()
                .family())
        .isEqualTo(search.get().run().family());
    assertThat(remarks.get(0)).isEqualTo("resuming after 3 of 6 layers");

    byte[] saved = Files.readAllBytes(file);
    assertThatThrownBy(() -> search(11, 4, "good").checkpoint(file).run())
        .hasMessageContaining("belongs to the search -n 11 -s 5");
    saved[saved.length / 2] ^= 1;
    Files.write(file, saved);
    assertThatThrownBy(() -> search.get().checkpoint(file).run())
        .hasMessageContaining("cannot read the checkpoint");
    assertThat(file).hasBinaryContent(saved);
  }

  @Test
  void aCheckpointBelongsToItsSolver() {
    Supplier<Search> search = () -> search(7, 4, "good").checkpoint(folder.resolve("checkpoint"));
    String command = search.get().solver(Fixtures.solver("sat4j")).run().command();
    assertThat(search.get().solver(Fixtures.solver("sat4j")).run().command())
        .isEqualTo(command)
        .contains("--solver sat4j");
    Search other = search.get().solver(Fixtures.solver("cadical"));
    assertThatThrownBy(other::run).hasMessageContaining("--solver sat4j");
  }

  @Test
  void aCheckpointOfVersionOneStillOpens() throws IOException {
    Path file =
        Files.copy(Path.of("src/test/resources/version1.checkpoint"), folder.resolve("checkpoint"));
    assertThat(assertFinds(7, 4, "good", search -> search.checkpoint(file)).seed()).isEqualTo(5);
  }

  @Test
  void theWinnerOfARaceCanBeRepeatedOnOneThread() {
    // The first worker is held up until another has started, and then fails to win.
    CountDownLatch never = new CountDownLatch(1);
    Plan plan = Plan.of(search(9, 5, "good").describe(), Engine.MATCHING);
    Race.Finish finish =
        new Race(Context.of(2), new Listeners(List.of(), List.of()))
            .run(
                List.of(new Race.Entrant(plan, 1), new Race.Entrant(plan, 2)),
                (unused, run) -> {
                  if (run.seed() == 1) {
                    try {
                      never.await(1, TimeUnit.MINUTES);
                    } catch (InterruptedException e) {
                      throw new IllegalStateException(e);
                    }
                  }
                  return Verdict.Stopped.SOLVER_GAVE_UP;
                });
    never.countDown();
    assertThat(finish.run().seed()).isEqualTo(2);
    SearchResult raced = search(13, 7, "good").threads(4).run();
    assertThat(search(13, 7, "good").seed(raced.seed()).run().family()).isEqualTo(raced.family());
  }

  @Test
  void thePreparationOfAGroupObeysTheMemoryAndTheTimeLimit() {
    // Only a first layer of millions of nodes can show whether a fixed set rules this group out.
    Search search =
        search(22, 6, "almost-orthogonal")
            .group("(1 2 3)(4 5 6)(7 8 9)(10 11 12)(13 14 15)(16 17 18)(19 20 21)[1 2 3][4 5 6]");
    Plan plan = Plan.of(search.describe(), Engine.MATCHING);
    assertThat(plan.foregone()).isEmpty();
    Context small = Context.of(1).withMemory(128 << 20);
    assertThatThrownBy(
            new Execution(plan, small, new Listeners(List.of(), List.of()), List.of())::run)
        .hasMessageContaining("but Java may use 128 MB");
    Context cancelled = Context.of(1);
    cancelled.cancel();
    Run run = new Run(0, cancelled, SolverLibrary::preferred, true, event -> {}, new Tally());
    assertThatThrownBy(() -> plan.searcher().run(run))
        .isInstanceOf(CancellationException.class)
        .hasStackTraceContaining("OrbitIndex");
    assertThat(search.timeLimit(Duration.ofNanos(1)).run().stopReason())
        .hasValue(StopReason.TIME_LIMIT);
  }

  @Test
  void everyListenerIsCalled() {
    List<String> heard = new ArrayList<>();
    search(2, 2, "edge-disjoint")
        .onProgress(progress -> heard.add("progress"))
        .onStatus(status -> heard.add("status"))
        .onProgress(progress -> heard.add("more"))
        .onFamily(family -> heard.add("family"))
        .onFamily(family -> heard.add("again"))
        .run();
    assertThat(heard).containsExactly("progress", "status", "more", "family", "again");
  }

  @Test
  void aRefusalKeepsItsSettingsApartFromTheUsersText() {
    assertThatThrownBy(() -> search(7, 3, "good").group("the setting sun").run())
        .isInstanceOfSatisfying(
            SettingException.class,
            refusal -> {
              assertThat(refusal.settings()).containsExactly("group");
              assertThat(refusal.getMessage()).startsWith("in the setting group, cannot read");
              assertThat(refusal.getMessage(name -> "--" + name))
                  .startsWith("in --group, cannot read 'the setting sun'");
            });
  }

  @Test
  void anUndecidedSearchSaysWhyAsAType() {
    assertThat(search(21, 11, "good").timeLimit(Duration.ofMillis(1)).run().stopReason())
        .hasValue(StopReason.TIME_LIMIT);
    assertThat(search(8, 5, "edge-disjoint").engine(Engine.PAPER).run().stopReason())
        .hasValue(StopReason.RESTRICTED);
    assertThat(search(5, 4, "edge-disjoint").run().stopReason()).isEmpty();
  }

  @Test
  void onlyASmallerFamilyOfTheKindCanBeExtended() {
    Family two = Fixtures.find(5, 2, "edge-disjoint");
    Family twice = new Family(5, List.of(two.member(0), two.member(0)));
    assertThatThrownBy(() -> search(6, 3, "edge-disjoint").extend(two))
        .hasMessageContaining("Q_5, not of Q_6");
    assertThatThrownBy(() -> search(5, 2, "edge-disjoint").extend(two))
        .hasMessageContaining("2 members already");
    assertThatThrownBy(() -> search(5, 3, "edge-disjoint").extend(twice))
        .hasMessageContaining("fails the check 'edge-disjoint'");
  }
}
