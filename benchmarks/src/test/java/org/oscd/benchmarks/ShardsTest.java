package org.oscd.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.oscd.benchmarks.Bench.refusal;
import static org.oscd.benchmarks.Bench.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs that are split, stopped, resumed and joined. */
final class ShardsTest {
  @TempDir Path folder;
  private Bench bench;

  @BeforeEach
  void start() {
    bench = new Bench(folder);
  }

  private static String[] with(List<String> command, String... more) {
    return Stream.concat(command.stream(), Stream.of(more)).toArray(String[]::new);
  }

  private Process launch(String... args) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String path = System.getProperty("java.class.path");
    return new ProcessBuilder(with(List.of(java, "-cp", path, Benchmarks.class.getName()), args))
        .redirectErrorStream(true)
        .redirectOutput(Files.createTempFile(folder, "log", "").toFile())
        .start();
  }

  /** Returns the samples of a file without their times and memory. */
  private static List<Sample> rows(Path csv) {
    return SampleCsv.read(csv).stream()
        .map(row -> new Sample(row.job(), row.ending(), row.work(), Sample.Cost.NONE, row.note()))
        .toList();
  }

  @Test
  @Tag("slow")
  void twoShardsOfWhichOneIsKilledAndResumedGiveTheRowsOfAWholeRun() throws Exception {
    // While the file "trap" exists, the solver hangs on the third formula, and says so in a pipe.
    String trap = bench.file("trap", "");
    Path hanging = folder.resolve("hanging");
    assertThat(new ProcessBuilder("mkfifo", hanging.toString()).start().waitFor()).isZero();
    String solver =
        bench.solver(
            "no",
            "if [ -f %s ] && grep -q '^p cnf 3' \"$1\"; then echo >%s; sleep 99; fi; exit 20"
                .formatted(trap, hanging));
    List<String> command = new ArrayList<>(List.of("replay", "--solvers=sat4j," + solver));
    for (int k = 1; k <= 4; k++) {
      command.add(bench.file(k + ".cnf", "p cnf %1$d 2\n%1$d 0\n-%1$d 0\n".formatted(k)));
    }
    String one = folder.resolve("one").toString();
    String two = folder.resolve("two").toString();
    Process first = launch(with(command, "--shard=1/2", "--resume", one));
    Process second = launch(with(command, "--shard=2/2", "--resume", two));
    Files.readAllBytes(hanging);
    assertThat(refusal("--resume", one)).contains("another run is working in");
    first.destroyForcibly().waitFor();
    assertThat(second.waitFor()).isZero();
    Files.delete(Path.of(trap));

    assertThat(table(bench.run(0, "report", one, two))).contains("partial: 1 of 8 jobs", " 3/3 ");
    String before = Files.readString(Path.of(one, "done/5.csv"));
    assertThat(Bench.code("--resume", one)).isZero();
    assertThat(Path.of(one, "done/5.csv")).as("is not measured again").hasContent(before);

    Path joined = bench.run(0, "report", two, one);
    Path whole = bench.run(0, with(command));
    assertThat(table(joined)).doesNotContain("partial");
    for (String csv : List.of("replays.csv", "calls.csv")) {
      assertThat(rows(joined.resolve(csv))).hasSize(8).isEqualTo(rows(whole.resolve(csv)));
    }
  }

  @Test
  void onlyTheSameRunIsResumedAndOnlyLikeRunsAreJoined() throws IOException {
    // Files that are absent are rows too, and need no solver's time.
    List<String> command = List.of("replay", "--solvers=sat4j", "x.cnf", "y.cnf");
    String one = bench.run(2, with(command, "--shard=1/2")).toString();
    String two = bench.run(2, with(command, "--shard=2/2")).toString();
    assertThat(table(Path.of(two)))
        .contains("partial: 1 of 2", "| y.cnf")
        .doesNotContain("| x.cnf");
    assertThat(table(bench.run(2, "report", one, two))).contains("| x.cnf", "| y.cnf");
    assertThat(refusal("replay", "--resume=" + one)).contains("0 of 1 jobs to do");

    assertThat(refusal(with(command, "z.cnf", "--resume", one))).contains("the list of jobs");
    assertThat(refusal(with(command, "--time-limit=1s", "--resume", one)))
        .contains("time limit in seconds (300, against 1)");
    assertThat(refusal("table", "--resume", one)).contains("holds a run of 'replay'");
    assertThat(refusal("--resume", "" + folder)).contains("holds no run");
    assertThat(refusal("report", one, "" + folder)).contains("has no jobs.csv");
    assertThat(refusal("report", one, "" + bench.run(2, with(command)))).contains("both results");
    assertThat(refusal("report", one, "" + bench.run(2, with(command, "--no-tuning"))))
        .contains("cannot be compared", "tuning");
    assertThat(refusal(with(command, "--shard=0/2"))).contains("K from 1 to N");
    Files.writeString(Path.of(one, "done/1.csv"), "row\nx\n");
    assertThat(refusal("report", one)).contains("1.csv is damaged");
  }

  @Test
  void shardsShareOutAllJobsAndKeepRivalsTogether() {
    List<Job> jobs =
        IntStream.range(0, 10).mapToObj(k -> new Job("row", "e", "s" + k % 2, k / 2)).toList();
    assertThat(IntStream.rangeClosed(1, 3).mapToObj(k -> new Shard(k, 3).share(jobs)))
        .containsExactly(List.of(0, 1, 6, 7), List.of(2, 3, 8, 9), List.of(4, 5));
  }
}
