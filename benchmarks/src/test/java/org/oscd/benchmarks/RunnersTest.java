package org.oscd.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.ipasir.Trace;
import org.oscd.search.Outcome;

/** Each benchmark from its command line, on the smallest work. */
final class RunnersTest {
  @TempDir Path folder;

  private Path run(int code, String... args) throws IOException {
    System.setProperty("jmh.ignoreLock", "true");
    Path output = Files.createTempDirectory(folder, "results");
    assertThat(
            Benchmarks.run(
                Stream.concat(Stream.of(args), Stream.of("-o", output.toString()))
                    .toArray(String[]::new)))
        .isEqualTo(code);
    try (Stream<Path> made = Files.list(output)) {
      return made.findFirst().orElseThrow();
    }
  }

  private String script(String name, String body) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file.toString();
  }

  @Test
  @Tag("slow")
  void theTableGoesOnAfterASolverThatCrashes() throws IOException {
    Path results =
        run(
            2,
            "table",
            "--rows=7:4:good",
            "--engines=paper",
            "--seeds=1",
            "--solvers=" + script("crash", "kill -SEGV $$") + ",sat4j");
    assertThat(results.getFileName().toString()).matches("\\d{4}-\\d\\d-\\d\\d-\\d{6}-table");
    assertThat(Sample.readCsv(results.resolve("searches.csv")))
        .extracting(
            Sample::outcome,
            sample -> sample.solverSeconds() > 0,
            sample -> sample.statistics().decisions().isPresent())
        .containsExactly(tuple("crashed", false, false), tuple("found", true, true));
    assertThat(results.resolve("table.md")).content().contains("signal 11", "the same");
    assertThat(results.resolve("jmh.json")).content().contains("primaryMetric");
  }

  @Test
  @Tag("slow")
  void aReplayTellsSoundSolversFromWrongOnes() throws IOException {
    Path file = folder.resolve("trace.icnf");
    try (Trace trace = new Trace(Files.newOutputStream(file))) {
      assertThat(
              SearchBenchmark.search("7:4:good", "layered")
                  .solver(SolverLibrary.load("sat4j").recordedIn(trace))
                  .run()
                  .outcome())
          .isEqualTo(Outcome.FOUND);
    }
    String solvers =
        String.join(
            ",",
            "sat4j",
            script("no", "echo s UNSATISFIABLE"),
            script("yes", "echo s SATISFIABLE; echo v 0"),
            script("killer", "kill -KILL $PPID"));
    List<Sample> replays =
        Sample.readCsv(
            run(2, "replay", file.toString(), "--solvers", solvers).resolve("replays.csv"));
    assertThat(replays)
        .extracting(Sample::outcome)
        .containsExactly("consistent", "wrong", "wrong", "crashed");
    assertThat(replays.get(0).rounds())
        .isEqualTo(Files.readAllLines(file).stream().filter(line -> line.startsWith("a ")).count());
  }

  @Test
  void solversCheckEachOtherOnAPlainFormula() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.cnf"), "c hello\np cnf 2 2\n1 2 0\nc new thing\n-1 0\n");
    Path results =
        run(2, "replay", file.toString(), "--solvers", script("no", "exit 20") + ",sat4j");
    assertThat(Sample.readCsv(results.resolve("replays.csv")))
        .extracting(Sample::outcome)
        .containsExactly("wrong", "consistent");
  }

  @Test
  void aBadFileIsARowAndPipesAreReplayed() throws Exception {
    Path cut = Files.writeString(folder.resolve("cut.cnf"), "p cnf 1 2\n1 0\n");
    Path empty = Files.writeString(folder.resolve("empty.icnf"), "p inccnf\n");
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    new ProcessBuilder("sh", "-c", "printf 'p inccnf\\n2 0 -2 0' >\"$0\"", pipe.toString()).start();
    InputStream before = System.in;
    System.setIn(new ByteArrayInputStream("p cnf 1 1\n-1 0\n%\n0\n".getBytes(UTF_8)));
    Path results;
    try {
      results = run(2, "replay", "--solvers=sat4j", "" + cut, "absent", "" + empty, "" + pipe, "-");
    } finally {
      System.setIn(before);
    }
    assertThat(Sample.readCsv(results.resolve("replays.csv")))
        .extracting(Sample::outcome)
        .containsExactly("bad file", "bad file", "no call", "consistent", "consistent");
    assertThat(Sample.readCsv(results.resolve("calls.csv")))
        .extracting(Sample::row, Sample::outcome)
        .containsExactly(tuple("pipe", "unsatisfiable"), tuple("standard input", "satisfiable"));
    assertThat(results.resolve("table.md"))
        .content()
        .contains("promises 2 clauses", "no such file", "nothing to replay", " 2/2 ");
  }

  @Test
  @Tag("slow")
  void theManifestAgreesWithTheFiles() throws IOException {
    Path results = run(0, "instances", "--grades=second");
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
        run(
            0,
            "replay",
            "--solvers=sat4j",
            results.resolve("paper-7-4-good.cnf.gz").toString(),
            results.resolve("paper-6-4-edge-disjoint.cnf.gz").toString());
    assertThat(Sample.readCsv(replay.resolve("calls.csv")))
        .extracting(Sample::outcome)
        .containsExactly("satisfiable", "unsatisfiable");
  }

  @Test
  void largeRunsEachProgramInTurn() throws IOException {
    Path log = folder.resolve("log");
    String oscd =
        script(
            "oscd",
            "for last; do :; done; touch \"$last\"; echo \"$*\" >>"
                + log
                + "; echo '{\"searchSeconds\": 0.25}'");
    Path results =
        run(
            0,
            "large",
            "--rows=7:4:edge-disjoint",
            "--seeds=5",
            "--threads=2",
            "--oscd",
            oscd,
            "--beside",
            script("old", "exit 3"),
            "--baseline",
            script("base", "echo \"$*\" >>" + log));
    assertThat(Files.readAllLines(log))
        .map(line -> line.replaceAll(" /.*", ""))
        .containsExactly(
            "7 4 5",
            "search -n 7 -s 4 --kind edge-disjoint --seed 5 --threads 2 -q --json -o",
            "verify --kind edge-disjoint");
    assertThat(Files.readString(results.resolve("table.md")).replaceAll(" +", " "))
        .contains(
            "| oscd: search, 2 threads | 1/1 | 0.25 |",
            "| other oscd: search, 2 threads | 0/1 | |");
  }
}
