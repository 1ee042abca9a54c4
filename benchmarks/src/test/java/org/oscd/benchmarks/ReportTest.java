package org.oscd.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oscd.draw.Picture;
import org.oscd.draw.Svg;
import org.oscd.ipasir.Statistics;

/** Tables, scores, rankings and plots of samples that are made up. */
final class ReportTest {
  private static final double LIMIT = 100;

  private static Sample sample(Job job, Ending ending, double seconds) {
    Statistics counts =
        new Statistics(OptionalLong.of(7), OptionalLong.empty(), OptionalLong.of(0));
    return new Sample(
        job,
        ending,
        new Sample.Work(10, 20, 0, counts, "seed, phase=0"),
        new Sample.Cost(4 * seconds, seconds, 5 * seconds, 4 * seconds, 30),
        "");
  }

  /** Returns a solver's samples for the seeds 0, 1, ..., where a negative time is a time-out. */
  private static List<Sample> seeds(String solver, double... seconds) {
    return IntStream.range(0, seconds.length)
        .mapToObj(
            k ->
                sample(
                    new Job("11:6:edge-disjoint", "paper", solver, k),
                    seconds[k] < 0 ? Ending.TIME_OUT : Ending.FOUND,
                    Math.abs(seconds[k])))
        .toList();
  }

  private static Scores scores(List<Sample> some, List<Sample> others) {
    return new Scores(Stream.concat(some.stream(), others.stream()).toList(), LIMIT);
  }

  private static String squeezed(String table) {
    return table.replaceAll(" +", " ");
  }

  @Test
  void anUnsolvedRunIsTheSlowestInAMedian() {
    assertThat(squeezed(new RowTable(seeds("x", -25, 1.5, -25), LIMIT).markdown("rounds")))
        .contains("3:51 h", "| 1/3 | time-out (100 s) | 6 s to time-out (100 s) |");
    assertThat(squeezed(new RowTable(seeds("x", 2, 1, -25, 4), LIMIT).markdown("rounds")))
        .contains("| 3/4 | 12 s | 4 s to time-out (100 s) | 3 s | 9 s | 7 | 30 | 15 s |");
  }

  @Test
  void par2AndTheVirtualBestFollowTheirDefinitions() {
    assertThat(squeezed(scores(seeds("x", 2, -25), seeds("y", 10, 6)).markdown()))
        .contains(
            "| paper on x | | 1/2 | 101 s | 104 s | 105 s | 2 s to 200 s |",
            "| paper on y | | 2/2 | 8 s | 32 s | 40 s | 6 s to 10 s |",
            "| paper on virtual best | | 2/2 | 4 s | 16 s | 20 s | 2 s to 6 s |");
  }

  @Test
  void onlyCasesThatEveryMethodHasAreScored() {
    assertThat(squeezed(scores(seeds("x", 2, 90), seeds("y", 10)).markdown()))
        .contains("| paper on x | | 1/1 | 2 s |", "| paper on y | | 1/1 | 10 s |", "is bad: 1.");
  }

  /** The ratios 2, 4 and 8 have the logarithms 2 +- 1 to base 2, and t is 4.3 for three seeds. */
  @Test
  void solversAreRankedOnlyIfTheSeedsAgree() {
    assertThat(squeezed(Ranking.markdown(scores(seeds("x", 1, 1, 1), seeds("y", 2, 4, 8)))))
        .contains("| cannot rank: the spread over seeds is too wide | 4 | 0.716 to 22.4 |");
    assertThat(squeezed(Ranking.markdown(scores(seeds("x", 4, 41, 8), seeds("y", 1, 10, 2)))))
        .contains("| paper on y | paper on x | y is faster |");
    assertThat(Ranking.markdown(scores(seeds("x", 1), seeds("y", 50)))).contains("too few to rank");
    assertThat(Ranking.markdown(scores(seeds("x", -1, -1), seeds("y", -1, -1))))
        .contains("neither solved anything");
  }

  @Test
  void theScatterPlotPairsRunsBySeed() {
    Plots plots = new Plots(scores(seeds("x", 1, 100), seeds("y", -25, 10)), "searches");
    assertThat(Svg.of(plots.scatter("x", "y")).replaceAll(" r=\\S+", ""))
        .contains(
            "cx=\"440\" cy=\"232\" stroke=\"black\" fill=\"black\"",
            "cx=\"80\" cy=\"32\" stroke=\"black\" fill=\"white\"");
  }

  @Test
  void theCactusPlotHasTheLimitAndNoTimeOutAsSolved() {
    Picture cactus = new Plots(new Scores(seeds("x", 10, -25, 1), LIMIT), "searches").cactus();
    assertThat(Svg.of(cactus)).contains("limit 100", "solved, of 3", "points=\"200,412 320,232\"");
  }

  @Test
  void aDenialOfWhatIsKnownIsWrong() {
    String paper = Row.label("paper");
    List<Sample> searches =
        List.of(
            sample(new Job("9:4:good", paper, "x", 0), Ending.UNSATISFIABLE, 1),
            sample(new Job("9:4:good", paper, "y", 1), Ending.FOUND, 1),
            sample(new Job("7:4:good", paper, "x", 0), Ending.UNSATISFIABLE, 1),
            sample(new Job("5:3:good", "exact", "x", 0), Ending.DOES_NOT_EXIST, 1),
            sample(new Job("4:3:good", "exact", "x", 0), Ending.DOES_NOT_EXIST, 1),
            sample(new Job("6:4:edge-disjoint", paper, "x", 0), Ending.UNSATISFIABLE, 1),
            sample(new Job("6:4:edge-disjoint", "exact", "x", 0), Ending.FOUND, 1));
    assertThat(CrossCheck.searches(searches))
        .extracting(search -> search.ending().toString())
        .containsExactly(
            "wrong", "found", "wrong", "wrong", "does-not-exist", "unsatisfiable", "found");
  }

  @Test
  void contestantsHaveShortNamesThatDiffer() {
    assertThat(Contestant.parse("k4=/opt/kissat+phase=0"))
        .isEqualTo(new Contestant("k4", "/opt/kissat+phase=0"));
    assertThat(Contestant.parse("cadical+phase=0").name()).isEqualTo("cadical+phase=0");
    assertThat(Contestant.parse("kissat --seed=1").name()).isEqualTo("kissat --seed=1");
    assertThat(Contestant.labels(List.of("a/kissat", "/b/kissat", "timeout 5 ./c/d")))
        .isEqualTo(
            Map.of(
                "a/kissat", "kissat", "/b/kissat", "kissat (2)", "timeout 5 ./c/d", "timeout 5 d"));
  }

  @Test
  void theCsvKeepsItsReleasedColumnsAndANameStaysText(@TempDir Path folder) {
    Path csv = folder.resolve("searches.csv");
    SampleCsv.write(csv, seeds("=1,\"2\"\n", 1.5));
    assertThat(SampleCsv.read(csv)).isEqualTo(seeds("'=1,\"2\"", 1.5));
    assertThat(csv)
        .content()
        .startsWith(
            "row,engine,solver,seed,outcome,variables,clauses,rounds,seconds,peak_mb,"
                + "solver_seconds,conflicts,decisions,propagations,cold_seconds,note,");
  }
}
