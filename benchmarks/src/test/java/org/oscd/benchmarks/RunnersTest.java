package org.oscd.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands {@code table}, {@code instances} and {@code large}, on the smallest work. */
final class RunnersTest {
  @TempDir Path folder;
  private Bench bench;

  @BeforeEach
  void start() {
    bench = new Bench(folder);
  }

  @Test
  @Tag("slow")
  void theTableGoesOnAfterASolverThatCrashes() throws IOException {
    String solvers = "--solvers=" + bench.script("crash", "kill -SEGV $$") + ",sat4j";
    Path results =
        bench.run(2, "table", "--rows=7:4:good", "--engines=paper", "--seeds=1", solvers);
    assertThat(results.getFileName().toString()).matches("\\d{4}-\\d\\d-\\d\\d-\\d{6}-table");
    assertThat(SampleCsv.read(results.resolve("searches.csv")))
        .extracting(
            Sample::ending,
            sample -> sample.cost().solverSeconds() > 0,
            sample -> sample.work().statistics().decisions().isPresent())
        .containsExactly(tuple(Ending.CRASHED, false, false), tuple(Ending.FOUND, true, true));
    assertThat(Bench.table(results)).contains("signal 11", "the same");
    assertThat(results.resolve("jmh.json")).content().contains("primaryMetric");
  }

  @Test
  void javaIsTunedAsTheLauncherTunesIt() throws IOException {
    String launcher = Files.readString(Path.of("../java/cli/src/main/sh/oscd"));
    assertThat(launcher.split("[\\s'\"]+")).containsAll(Child.TUNING);
  }

  @Test
  void aRowThatCallsNoSolverIsNotScored() throws IOException {
    Path results =
        bench.run(
            0,
            "table",
            "--rows=6:4:edge-disjoint",
            "--engines=paper-at-once",
            "--seeds=0",
            "--solvers=sat4j");
    assertThat(Bench.endings(results.resolve("searches.csv"))).containsExactly("no call");
    assertThat(Bench.table(results)).contains("Nothing can be scored").doesNotContain("0/1");
  }

  @Test
  @Tag("slow")
  void aRefutationThatNothingContradictsCountsAsSolved() throws IOException {
    String solvers = "--solvers=" + bench.script("no", "exit 20");
    Path results =
        bench.run(0, "table", "--rows=5:3:good", "--engines=paper-at-once", "--seeds=0", solvers);
    assertThat(Bench.endings(results.resolve("searches.csv"))).containsExactly("unsatisfiable");
    assertThat(Bench.table(results)).contains("on no | | 1/1 |");
  }

  @Test
  void aContestantsPhaseTurnsTheTuningOffForAll() throws IOException {
    String solver = bench.script("any", "echo s SATISFIABLE; echo v 1 0");
    assertThat(new SolverOptions(solver, solver + "+restart=0").isTuned()).isTrue();
    assertThat(new SolverOptions(solver, solver + "+phase=0").isTuned()).isFalse();
  }

  @Test
  @Tag("slow")
  void theManifestAgreesWithTheFiles() throws IOException {
    Path results = bench.run(0, "instances", "--grades=second");
    List<String> manifest = Files.readAllLines(results.resolve("manifest.csv"));
    assertThat(manifest).hasSize(7);
    for (String line : manifest.subList(1, manifest.size())) {
      String[] cells = line.replaceAll("\"[^\"]*\"", "").split(",", -1);
      try (InputStream in = new GZIPInputStream(Files.newInputStream(results.resolve(cells[0])))) {
        assertThat(new String(in.readNBytes(1 << 14), UTF_8))
            .contains("\np cnf " + cells[4] + " " + cells[5] + "\n");
      }
    }
    Path replay =
        bench.run(
            0,
            "replay",
            "--solvers=sat4j",
            results.resolve("paper-7-4-good.cnf.gz").toString(),
            results.resolve("paper-6-4-edge-disjoint.cnf.gz").toString());
    assertThat(Bench.endings(replay.resolve("calls.csv")))
        .containsExactly("satisfiable", "unsatisfiable");
  }

  /** A published comparison names its formulas, so the same name must always mean the same. */
  @Test
  void aFormulaWithGivenMembersNeverChanges() throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    new Instance(Instance.Grade.SECOND, "exact 6:4:edge-disjoint given-jordan-twice", true, "")
        .search()
        .formula()
        .writeTo(text);
    CRC32 clauses = new CRC32();
    clauses.update(text.toString(UTF_8).replaceAll("(?m)^c.*\\n", "").getBytes(UTF_8));
    assertThat(clauses.getValue()).isEqualTo(1547205122L);
  }

  @Test
  void theMiddleGradeIsLargeAndMixed() {
    List<Instance> middle =
        Instance.ALL.stream().filter(each -> each.grade() == Instance.Grade.MINUTES).toList();
    assertThat(middle).hasSizeGreaterThanOrEqualTo(24).allMatch(each -> each.search().usesSolver());
    assertThat(middle).filteredOn(each -> !each.satisfiable()).hasSizeGreaterThanOrEqualTo(6);
    assertThat(Instance.ALL).extracting(each -> each.fileName(0)).doesNotHaveDuplicates();
  }

  @Test
  void largeRunsEachProgramInTurn() throws IOException {
    Path log = folder.resolve("log");
    String oscd =
        bench.script(
            "oscd",
            "[ $1 = --version ] && exec echo oscd 9.9; for last; do :; done; touch \"$last\"; echo"
                + " \"$*\" >>"
                + log
                + "; echo '{\"searchSeconds\": 0.25}'");
    Path results =
        bench.run(
            0,
            "large",
            "--rows=7:4:edge-disjoint",
            "--seeds=5",
            "--threads=2",
            "--oscd",
            oscd,
            "--beside",
            bench.script("old", "exit 3"),
            "--baseline",
            bench.script("base", "echo \"$*\" >>" + log));
    assertThat(Files.readAllLines(log))
        .map(line -> line.replaceAll(" /.*", ""))
        .containsExactly(
            "7 4 5",
            "search -n 7 -s 4 --kind edge-disjoint --seed 5 --threads 2 -q --json -o",
            "verify --kind edge-disjoint");
    assertThat(Bench.table(results))
        .contains(
            "`oscd 9.9`",
            "| oscd: search, 2 threads | 1/1 | 0.25 |",
            "| other oscd: search, 2 threads | 0/1 | |");
  }
}
