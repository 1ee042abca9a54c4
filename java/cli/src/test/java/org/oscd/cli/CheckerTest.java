package org.oscd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oscd.OscdException;
import org.oscd.catalogue.Catalogue;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.format.FamilyFiles;
import org.oscd.verify.Property;
import org.oscd.verify.Verifier;

/** Holds scripts/check_family.py and 'oscd verify' to the same verdicts. */
final class CheckerTest {
  private static final Path ROOT = Path.of(System.getProperty("oscd.root"));
  private static final List<String> KINDS =
      List.of("edge-disjoint", "almost-orthogonal", "good", "orthogonal");

  /** One Python for all files, as starting one for each would take a minute. */
  private static final String DRIVER =
      """
      import contextlib, io, runpy, sys
      script, kinds, *files = sys.argv[1:]
      main = runpy.run_path(script)["main"]
      for file in files:
          for kind in kinds.split(","):
              sys.argv = [script, file, "--kind", kind]
              with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
                  code = main()
              print(file, kind, code)
      """;

  @TempDir Path folder;

  private static Oscd python(List<String> args) throws InterruptedException {
    try {
      return Oscd.await(
          new ProcessBuilder(Stream.concat(Stream.of("python3"), args.stream()).toList()).start());
    } catch (IOException e) {
      Oscd.needs("python3", false);
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the verdicts, each as a kind and an exit code. */
  private static Set<String> assertSameVerdicts(List<Path> files) throws InterruptedException {
    List<String> args =
        new ArrayList<>(
            List.of(
                "-c",
                DRIVER,
                ROOT.resolve("scripts/check_family.py").toString(),
                String.join(",", KINDS)));
    List<String> expected = new ArrayList<>();
    Set<String> verdicts = new HashSet<>();
    for (Path file : files) {
      args.add(file.toString());
      for (String kind : KINDS) {
        String verdict = kind + " " + Oscd.run("verify", file.toString(), "--kind", kind).code();
        verdicts.add(verdict);
        expected.add(file + " " + verdict);
      }
    }
    Oscd result = python(args);
    assertThat(result.out().lines()).as(result.err()).containsExactlyElementsOf(expected);
    return verdicts;
  }

  @Test
  void onThePublishedFamilies() throws Exception {
    Path published = ROOT.resolve("../shared/published");
    Oscd.needs("published", Files.exists(published));
    try (Stream<Path> files = Files.list(published)) {
      assertThat(
              assertSameVerdicts(
                  files.filter(file -> file.getFileName().toString().startsWith("Q")).toList()))
          .contains("good 0", "good 1", "almost-orthogonal 1");
    }
  }

  @Test
  @Tag("slow")
  void onSeededCorruptions() throws Exception {
    Random random = new Random(1);
    List<Path> files = new ArrayList<>();
    for (int n = 1; n <= 8; n++) {
      for (Kind kind : Kind.values()) {
        Family family = Catalogue.build(n, Catalogue.best(n, kind), kind).orElseThrow();
        for (int trial = 0; trial < 6; trial++) {
          Family changed = trial == 0 ? family : corrupt(family, random);
          boolean compact =
              trial % 2 == 0 && new Verifier(changed).holds(Property.CHAIN_DECOMPOSITIONS);
          files.add(folder.resolve(files.size() + (compact ? ".scd.gz" : ".txt")));
          try {
            FamilyFiles.write(changed, files.get(files.size() - 1));
          } catch (OscdException e) {
            assertThat(e).hasMessageContaining("a chain with its top first");
            files.remove(files.size() - 1);
          }
        }
      }
    }
    assertThat(assertSameVerdicts(files)).hasSize(2 * KINDS.size());
  }

  /** Most changes keep the partition, so that the later checks get their turn. */
  private static Family corrupt(Family family, Random random) {
    int n = family.n();
    int i = random.nextInt(family.size());
    int x = random.nextInt(1 << n);
    int y = random.nextInt(1 << n);
    List<Decomposition> members = new ArrayList<>(family.members());
    members.set(
        i,
        switch (random.nextInt(5)) {
          case 0 -> family.member(i).map(set -> set == x ? y : set);
          case 1 -> family.member(i).map(set -> set == x ? y : set == y ? x : set);
          case 2 -> family.member(i).map(set -> Cube.rotate(set, 1 + x % n, 1));
          case 3 -> family.member(i).complement(n);
          default -> family.member(0).complement(n);
        });
    return new Family(n, members.subList(0, i + 1));
  }

  @Test
  void onDamagedCompactFiles() throws Exception {
    String text = Oscd.in(folder, "build -n 7 -s 4 --kind orthogonal --format compact -o -").out();
    String rolled = Oscd.in(folder, "build -n 7 -s 4 --kind good --format compact -o -").out();
    List<String> texts =
        new ArrayList<>(
            List.of(
                text,
                rolled.replace("compact 1", "compact 2"),
                rolled.replace("compact 1", "compact 99"),
                rolled.replace("rotate 7", "rotate 5"),
                rolled.replace("\nend", ""),
                rolled.substring(0, rolled.length() / 2),
                "[[['00', '10', '11'], ['1']]]",
                "[[['11', '10', '00'], ['01']]]"));
    Random random = new Random(2);
    List<MatchResult> steps =
        Pattern.compile("(?m)^(\\d+)([a-g])([a-g])").matcher(rolled).results().toList();
    for (int trial = 0; trial < 12; trial++) {
      MatchResult step = steps.get(random.nextInt(steps.size()));
      String first = trial % 3 == 0 ? step.group(3).toUpperCase(Locale.ROOT) : step.group(3);
      texts.add(
          rolled.substring(0, step.start(2))
              + first
              + step.group(2)
              + rolled.substring(step.end()));
    }
    List<Path> files = new ArrayList<>();
    for (String each : texts) {
      files.add(Files.writeString(folder.resolve(files.size() + ".scd"), each));
    }
    assertThat(assertSameVerdicts(files)).contains("good 0", "good 1", "good 2", "orthogonal 0");
  }

  @Test
  void loadOpensEveryFormatThatIsWritten() throws Exception {
    Oscd.in(folder, "build -n 7 -s 4 --kind good -o @f.txt");
    List<String> files = new ArrayList<>(List.of(folder.resolve("f.txt").toString()));
    for (String output :
        List.of("f.scd", "f.scd.xz", "f.json.bz2", "s.json --format sets", "l.gz --format lines")) {
      assertThat(Oscd.in(folder, "convert @f.txt -o @" + output).code()).isZero();
      files.add(folder.resolve(output.split(" ", -1)[0]).toString());
    }
    String program =
        """
        import ast, sys
        sys.path.insert(0, sys.argv[1])
        from check_family import load
        authors = ast.literal_eval(open(sys.argv[2]).read())
        print([list(map(sorted, load(f))) == list(map(sorted, authors)) for f in sys.argv[2:]])
        open(sys.argv[2], "w").write("[[['00', '01', '11'], ['10']]]")
        print(load(sys.argv[2], sets="elements"), load(sys.argv[2], sets="numbers"))
        """;
    files.addAll(0, List.of("-B", "-c", program, ROOT.resolve("scripts").toString()));
    Oscd result = python(files);
    assertThat(result.out().lines())
        .as(result.err())
        .containsExactly(
            "[True, True, True, True, True, True]",
            "[[[frozenset(), frozenset({2}), frozenset({1, 2})], [frozenset({1})]]] [[[0, 2, 3],"
                + " [1]]]");
  }

  @Test
  void aFileThatOscdDidNotWriteIsRefusedInWords() throws Exception {
    for (String content : List.of("", "[[[", "[]", "oscd-compact 1\n", "# ours\n[[['0', '1']]]")) {
      Path file = Files.writeString(folder.resolve("odd"), content);
      Oscd result =
          python(List.of(ROOT + "/scripts/check_family.py", "--kind", "good", file.toString()));
      assertThat(result.code()).isEqualTo(2);
      assertThat(result.err()).contains("not as oscd writes one").doesNotContain("Error");
    }
  }

  /** No family of Q_27 fits in a test, so the letters past z are read by themselves. */
  @Test
  void aPlusAddsTwentySixToALetter() throws Exception {
    String script = ROOT.resolve("scripts/check_family.py").toString();
    assertThat(
            python(
                    List.of(
                        "-c",
                        "import runpy, sys; print(runpy.run_path(sys.argv[1])['read_chain'](2,"
                            + " '+az+E+b'))",
                        script))
                .out())
        .isEqualTo(List.of(2, 2 | 1 << 26, 2 | 3 << 25, 2 | 7 << 25 | 1 << 30) + "\n");
    assertThat(
            python(List.of(script, folder.resolve("missing").toString(), "--kind", "good")).code())
        .isEqualTo(2);
  }
}
