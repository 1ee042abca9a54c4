package org.oscd.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.oscd.benchmarks.Bench.endings;
import static org.oscd.benchmarks.Bench.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.ipasir.Trace;
import org.oscd.search.Search;

/** The command {@code replay}, on the smallest files. */
final class ReplayTest {
  /** A trace of ours with three calls, of which the second ran out of its budget. */
  private static final String CUT_SHORT =
      """
      p inccnf
      c new 1 someone
      c seed 5
      1 2 0
      -1 -2 0
      a 1 2 0
      c answer unsatisfiable
      c budget 50
      a -1 -2 0
      c answer unknown
      1 0
      a 2 0
      c answer unsatisfiable
      """;

  @TempDir Path folder;
  private Bench bench;

  @BeforeEach
  void start() {
    bench = new Bench(folder);
  }

  @Test
  @Tag("slow")
  void soundSolversAreToldFromWrongOnes() throws IOException {
    Path file = folder.resolve("trace.icnf");
    try (Trace trace = new Trace(Files.newOutputStream(file))) {
      Search search = Row.parse("7:4:good").search("layered");
      assertThat(search.solver(SolverLibrary.load("sat4j").recordedIn(trace)).run().family())
          .isPresent();
    }
    String solvers =
        String.join(
            ",",
            "sat4j",
            bench.solver("no", "echo s UNSATISFIABLE"),
            bench.solver("yes", "echo s SATISFIABLE; echo v 0"),
            bench.solver("killer", "kill -KILL $PPID"));
    Path csv = bench.run(2, "replay", "" + file, "--solvers", solvers).resolve("replays.csv");
    assertThat(endings(csv)).containsExactly("consistent", "wrong", "wrong", "crashed");
    assertThat(SampleCsv.read(csv).get(0).work().rounds())
        .isEqualTo(Files.readAllLines(file).stream().filter(line -> line.startsWith("a ")).count());
  }

  @Test
  void solversCheckEachOtherAndTheReportSaysWhoTheyAre() throws IOException {
    String file = bench.file("a.cnf", "c hello\np cnf 2 2\n1 2 0\nc new thing\n-1 0\n");
    Path results =
        bench.run(2, "replay", file, "--solvers", bench.solver("no", "exit 20") + ",java=sat4j");
    assertThat(endings(results.resolve("replays.csv"))).containsExactly("wrong", "consistent");
    assertThat(table(results))
        .contains(
            "| no | wrong | 0/1 |",
            "not ranked, as an answer was wrong",
            "](cactus.svg)",
            "](scatter.svg)",
            "solver java: `sat4j: sat4j-2",
            "- CPU: ",
            System.getProperty("java.runtime.version"),
            "command: `benchmarks/run replay " + file);
    assertThat(results.resolve("cactus.svg")).content().contains(">no<", ">java<", "virtual best");
  }

  @Test
  void everyContestantSkipsACallThatOneOfThemHasNoBudgetFor() throws IOException {
    String file = bench.file("cut.icnf", CUT_SHORT);
    String solvers = "--solvers=sat4j,no=" + bench.solver("no", "exit 20");
    Path results = bench.run(0, "replay", file, solvers);
    assertThat(SampleCsv.read(results.resolve("calls.csv")))
        .extracting(call -> call.job().solver() + " " + call.job().seed())
        .containsExactly("sat4j 1", "sat4j 3", "no 1", "no 3");
    assertThat(table(results)).contains("1 of 3 calls were cut short", "cut short: `skip`");
    assertThat(Bench.refusal("replay", file, solvers, "--cut-short=budget"))
        .contains("no has no conflict budget");
  }

  @Test
  @Tag("slow")
  void aCallThatWasCutShortCanBeMadeByAll() throws IOException {
    String file = bench.file("cut.icnf", CUT_SHORT);
    assertThat(endings(bench.run(0, "replay", file, "--solvers=sat4j").resolve("calls.csv")))
        .hasSize(3);
    String solvers = "--solvers=sat4j," + bench.solver("no", "exit 20");
    Path results = bench.run(0, "replay", file, solvers, "--cut-short=solve");
    assertThat(endings(results.resolve("calls.csv"))).hasSize(6).containsOnly("unsatisfiable");
  }

  @Test
  @Tag("slow")
  void recordedSettingsAreReportedAndCanBeTurnedOff() throws IOException {
    String file =
        bench.file("set.icnf", "p inccnf\nc new 1 another\nc option x=1\n1 2 0\na 1 2 0\n");
    String seen = bench.file("seen", "");
    // This solver notes its arguments, and makes every variable true.
    String solver =
        bench.script(
            "any",
            "echo \"$*\" >"
                + seen
                + "; for f; do :; done; echo s SATISFIABLE; echo v $(seq $(awk '/^p/{print $3}'"
                + " \"$f\")) 0");
    assertThat(table(bench.run(0, "replay", file, "--solvers", solver))).contains("| any | x=1 |");
    assertThat(Path.of(seen)).content().contains("--x=1");
    assertThat(table(bench.run(0, "replay", file, "--solvers", solver, "--no-tuning")))
        .contains("| any | none |", "tuning: `off`");
    assertThat(Path.of(seen)).content().doesNotContain("--x=1");
  }

  @Test
  @Tag("slow")
  void aProgramHasItsOwnCpuTimeAndMemoryAndIsStoppedAtTheLimit() throws IOException {
    String file = bench.file("a.cnf", "p cnf 2 1\n1 2 0\n");
    String busy = bench.solver("busy", "while :; do :; done");
    Path results = bench.run(0, "replay", file, "--solvers", busy, "--time-limit=2s");
    Sample replay = SampleCsv.read(results.resolve("replays.csv")).get(0);
    assertThat(replay.ending()).isEqualTo(Ending.TIME_OUT);
    assertThat(replay.cost().cpuSeconds()).isPositive();
    assertThat(replay.cost().peakMegabytes()).as("a shell's, and not Java's").isLessThan(20);
  }

  @Test
  void aBadFileIsARowAndTheRestStillRun() throws IOException {
    Path results =
        bench.run(
            2,
            "replay",
            "--solvers=sat4j",
            bench.file("cut.cnf", "p cnf 1 2\n1 0\n"),
            "absent",
            bench.file("weights.wcnf", "p wcnf 1 1 2\n2 1 0\n"),
            bench.file("empty.icnf", "p inccnf\n"),
            bench.file("prose.icnf", "p inccnf\n3 0\nc close\n-3 0\na 0\n"));
    assertThat(endings(results.resolve("replays.csv")))
        .containsExactly("bad file", "bad file", "bad file", "no call", "consistent");
    assertThat(endings(results.resolve("calls.csv"))).containsExactly("unsatisfiable");
    assertThat(table(results))
        .contains("promises 2 clauses", "no such file", "nothing to replay", "| sat4j | | 1/1 |");
  }

  @Test
  void aVariableThatNoSolverMayGetIsTheFilesFault() throws IOException {
    Path results =
        bench.run(
            2,
            "replay",
            "--solvers=sat4j",
            bench.file("clause.cnf", "p cnf 99999999 1\n-99999999 0\n"),
            bench.file("assumption.icnf", "p inccnf\n1 0\na 99999999 0\n"));
    assertThat(endings(results.resolve("replays.csv"))).containsExactly("bad file", "bad file");
    assertThat(table(results)).contains("the literal -99999999 is beyond the 67108864 variables");
  }

  @Test
  void pipesAreReplayed() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    new ProcessBuilder("sh", "-c", "printf 'p inccnf\\n2 0 -2 0' >\"$0\"", pipe.toString()).start();
    InputStream before = System.in;
    System.setIn(new ByteArrayInputStream("p cnf 1 1\n-1 0\n%\n0\n".getBytes(UTF_8)));
    Path results;
    try {
      results = bench.run(0, "replay", "--solvers=sat4j", "" + pipe, "-");
    } finally {
      System.setIn(before);
    }
    assertThat(SampleCsv.read(results.resolve("calls.csv")))
        .extracting(call -> call.job().row() + ": " + call.ending())
        .containsExactly("pipe: unsatisfiable", "standard input: satisfiable");
  }
}
