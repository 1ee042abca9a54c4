package org.oscd.format;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.oscd.Fixtures;
import org.oscd.OscdException;
import org.oscd.cnf.Answer;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.io.Text;
import org.oscd.verify.Property;
import org.oscd.verify.Verifier;

final class FamilyFilesTest {
  private static final String Q2 = "[[['00', '10', '11'], ['01']], [['00', '01', '11'], ['10']]]\n";

  private static Family read(byte[] bytes) {
    return FamilyFiles.readContents(new ByteArrayInputStream(bytes), "input").family();
  }

  private static Family read(String text) {
    return read(text.replace('~', '\n').getBytes(UTF_8));
  }

  private static byte[] write(Family family, Format format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    FamilyFiles.write(new FamilyFiles.Contents(family, List.of("a\nnote")), format, out);
    return out.toByteArray();
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  @SuppressWarnings("StringConcatToTextBlock") // Where each line ends is what matters here.
  static Stream<String> forms() {
    return Stream.of(
        Q2,
        """
        [
         [
          ["00", "10", "11"],
          ["01"]
         ],
         [["00","01","11"],["10"]]
        ]\
        """,
        "((('00', '10', '11',), ('01',),), (('00', '01', '11'), ('10',)),)",
        "# found on Tuesday\n// by us\nF = " + Q2 + "# the end",
        "[[['11', '10', '00'], ['01']], [['11', '01', '00'], ['10']]]",
        "F := [ [ [ [  ], [ 1 ], [ 1 .. 2 ] ], [ [ 2 ] ] ], [ [ [], [2], [2, 1] ], [[1]] ] ];;",
        "[[[[], [1], [1 /* to */ .. # two\n 2]], [[2]]], [[[], [2], [2, 1]], [[1]]]]",
        "/* ours */ oscd-compact 1 dimension 2 members 2 rotate 1 member 1 orbits 0 singles 2\n"
            + "0ab\n2\nmember 2 orbits 0 singles 2\n0ba\n1\nend",
        "[[[{}, {1}, {1, 2}], [{2}]], [[set(), frozenset({2}), Set([1, 2])], [{1}]]]",
        "[[[[], [0], [0, 1]], [[1]]], [[[], [1], [0, 1]], [[0]]]]",
        "[[[(0, 0), (1, 0), (1, 1)], [(0, 1)]], [[(0, 0), (0, 1), (1, 1)], [(1, 0)]]]",
        "00 10 11\n01\n\n00 01 11\n10\n\n",
        "00 10 11\n \n01\n00 01 11\n10",
        "[[[00, 10, 11], [01]], [[00, 01, 11], [10]]]",
        "[[[0, 1, 3], [2]], [[0, 2, 3], [1]]]",
        "{{{1, 2, 4}, {3}}, (* from 1 *) {{1, 3, 4}, {2}}}",
        "0,10,11\n1,,\n,,\n0,1,11\n10,,\n",
        "[['00', '10', '11'], ['01']]\n[['00', '01', '11'], ['10']]\n",
        "['00', '10', '11']\n['01']\n\n['00', '01', '11']\n['10']\n",
        "[[[\"0\\\n"
            + "0\", \"\\\n"
            + "10\", \"11\\\n"
            + "\"], [\"01\"]], \\\n"
            + "[[\"00\", \"01\", \"11\"], [\"10\"]]]",
        "[[[[], [np.int32(0)], {Integer(0), numpy.uint8(1)}], [[1]]], [[array([], dtype=int64),"
            + " array([1.]), [0 1.0]], [[0]]]]",
        "Two SCDs\n"
            + "\u2205 \u2282 {1} \u2282 {1,2}\n"
            + "{2}\n"
            + "The second:\n"
            + "{1, 2} \u2283 {2} \u2283 \u00d8\n"
            + "{1}",
        "$\\emptyset \\subset \\{1\\} \\subset \\{1,2\\}$ \\\\\n"
            + "$\\{2\\}$\n\n"
            + "{} -> {2} -> {1,2}\n"
            + "{1}",
        "1. \u2205 < 1 < 12\n2. 2\n\n- \u2205 < 2 < 12\n- 1",
        "n = 2\nC1: 00 10 11\nchain 2: 01\n\n1: 00 01 11\n2: 10",
        "Here it is:\n\n```python\n" + Q2 + "```\nGood luck!",
        "sage: F\nOut[7]: " + Q2,
        Q2.replace("'00'", "\033[0;32m'00'\033[0m").replace("]]", "]\033(B\033[m]"),
        "{\"n\": 2, \"by\": [\"a]\\\"\", null], \"pairs\": [[1, 2]],\n\"result\": {\"scds\": "
            + Q2.replace('\'', '"')
            + ", \"t\": [-0.5]}}",
        "[{'name': 'A', 'chains': [[0, 1, 3], [2]]}, {'chains': {0: [0, 2, 3], 1: [1]}}]",
        "rec( n := 2, family := [ [ [ [ ], [ 1 ], [ 1 .. 2 ] ], [ [ 2 ] ] ], [ [ [], [2], [1, 2] ],"
            + " [[1]] ] ] );",
        """
        {"it's": "ours", "first": [["00", "10", "11"], ["01"]], "sizes": [3, 1],
         "second": [["00", "01", "11"], ["10"]]}
        """,
        "{'A': {'long': [0, 1, 3], 'short': [2]}, 'B': {'long': [0, 2, 3], 'short': [1]}}",
        "[[[set(), {'p'}, {'q', 'p'}], [{'q'}]], [[set(), {'q'}, {'p', 'q'}], [{'p'}]]]",
        "{} < {x9} < {x9, x10}\n{x10}\n\n{} < {x10} < {x9, x10}\n{x9}",
        "[[[[], ['1'], ['1', '2']], [['2']]], [[[], ['2'], ['1', '2']], [['1']]]]",
        "[[['', 'a', 'ab'], ['b']], [['', 'b', 'ba'], ['a']]]",
        "{} < {a} < {ab}\n{b}\n\n{} < {b} < {ab}\n{a}",
        "{} < {1} < {12}\n{2}\n\n\u2205 < {2} < {21}\n{1}",
        """
        \\documentclass[12pt]{article}
        \\begin{document}
        \\section*{Two SCDs of $Q_{2}$}
        \\begin{align}
        C_{1} &: \\emptyset \\subset \\{1\\} \\subset \\bigl\\{1,2\\bigr\\}, \\label{c1} \\\\[2pt]
        C_2 &= \\{2\\}. \\nonumber
        \\end{align}
        \\begin{tabular}{@{}l|ll} \\hline $\\varnothing$ & $\\{2\\}$ & $\\{1,2\\}$ \\\\ $\\{1\\}$
        \\end{tabular}
        \\end{document}
        """,
        "[[[\u201800\u2019, '10\u2019, '11'], ['01']], [['00', '01', '11'], [\u201c10\u201d]]]",
        """
        Here is the file:
        ```
        oscd-compact 1
        dimension 2 % of the cube
        members 2
        rotate 1
        note (* stays open
        member 1
        orbits 0
        /* all of
           them */ singles 2
        0ab
        2
        // the other
        member 2
        orbits 0
        singles 2
        0ba
        1
        end
        ```
        """,
        "\n# first\n00, 10, 11\n# a comment is no blank line\n01 \n \n\n11\t01\t00\n10",
        """
        oscd-compact 1
        dimension 2
        members 2
        rotate 1
        note from release 0.1.0
        member 1
        orbits 0
        singles 2
        0ab
        2
        member 2
        orbits 0
        singles 2
        0ba
        1
        end
        """);
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFormInEveryEncodingIsTheSameFamily(String form) throws IOException {
    Family expected =
        new Family(
            2,
            List.of(
                Decomposition.of(new int[] {0, 1, 3}, new int[] {2}),
                Decomposition.of(new int[] {0, 2, 3}, new int[] {1})));
    for (String text :
        List.of(
            form,
            "\uFEFF" + form,
            form.replace("\n", "\r\n"),
            form.replace('\n', '\r'),
            form.stripTrailing())) {
      for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
        assertThat(read(text.getBytes(charset))).isEqualTo(expected);
        assertThat(read(gzip(text.getBytes(charset)))).isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [['00', '10', '11'], ['01']]       |
          [[[2]], [[], [1], [1, 2]]]         | a list for each decomposition, with sets as lists of elements (Q_2)
          [[[0,0],[1,0],[1,1]],[[0,1]]]      | vectors of 0s and 1s (Q_2)
          [[0, 1, 3], [2]]                   | sets as numbers, in which element i counts 2^(i-1) (Q_2)
          [[[0, 1, 3], [2]]]                 | a list of decompositions, with sets as numbers
          00 10 11~~01                       | not at blank lines
          ~A title~00 10 11~01               | skipped the text in line 2
          """)
  void aLoneDecompositionIsReadAndAnyGuessIsTold(String text, String remark) {
    List<String> remarks = new ArrayList<>();
    Family family =
        FamilyFiles.readContents(
                new ByteArrayInputStream(text.replace('~', '\n').getBytes(UTF_8)),
                "input",
                remarks::add)
            .family();
    assertThat(Fixtures.chains(family)).isEqualTo(Fixtures.chains(read("00 10 11~01")));
    assertThat(remarks).hasSize(remark == null ? 0 : 1).allMatch(each -> each.contains(remark));
  }

  @Test
  void aLineMayBeBrokenAnywhere() throws IOException {
    Family family = Fixtures.find(10, 2, "orthogonal");
    for (Format format : List.of(Format.JSON, Format.SETS, Format.LINES)) {
      String text = new String(write(family, format), UTF_8);
      for (int width : List.of(1, 2, 77)) {
        assertThat(read(text.replaceAll("(.{" + width + "})", "$1\\\\\r\n"))).isEqualTo(family);
      }
    }
  }

  @Test
  void everyCutOfANestedListIsRefused() {
    for (String whole :
        List.of(Q2.strip(), "[[[0, 1, 3], [2]]]", "{'f': [[[], {1}, {1, 2}], [{2}]]}")) {
      for (int length = 0; length < whole.length(); length++) {
        String cut = whole.substring(0, length);
        assertThatThrownBy(() -> read(cut), cut).isInstanceOf(OscdException.class);
      }
    }
  }

  @Test
  void theCompactExampleOfTheManualUnrolls() throws IOException {
    String manual =
        Files.readString(Path.of(System.getProperty("oscd.root"), "docs", "formats.md"));
    int start = manual.indexOf("oscd-compact 1\n");
    Fixtures.assertAnswers(
        read(manual.substring(start, manual.indexOf("```", start))),
        new Problem(5, 1, Kind.EDGE_DISJOINT));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Q6_3_ortho", "Q8_3_ortho", "Q10_5_edge", "Q11_6_edge"})
  void publishedFilesAreWrittenBackByteForByte(String name) throws IOException {
    Family family = Fixtures.published(name);
    assertThat(write(family, Format.AUTHORS))
        .isEqualTo(Files.readAllBytes(Fixtures.publishedFile(name)));
    byte[] compact = write(family, Format.COMPACT);
    assertThat(Fixtures.chains(read(compact))).isEqualTo(Fixtures.chains(family));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, good, 1",
    "4, 3, orthogonal, 0",
    "9, 5, good, 7",
    "12, 7, orthogonal, 11",
    "13, 7, edge-disjoint, 13"
  })
  void theCompactFormatKeepsEveryChainAndFindsTheRotation(int n, int s, String kind, int rotate)
      throws IOException {
    Family family = Fixtures.find(n, s, kind);
    byte[] compact = write(family, Format.COMPACT);
    assertThat(new String(compact, UTF_8))
        .contains("\nrotate " + (rotate == 0 ? "" : rotate + "\n"), "\nnote a note\n");
    assertThat(Fixtures.chains(read(compact))).isEqualTo(Fixtures.chains(family));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [[['00', '10'                     | line 1, column 14: the file is cut short
          [[['00', '1                       | the file is cut short
          [[['00',~  '100']]]               | line 2, column 3: mixed lengths
          [['00', '10', '11'], [['01']]]    | line 1, column 23: unclear nesting
          [[[['00']]]]                      | line 1, column 4: unclear nesting
          [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[ | deeper than the limit
          [[['00', [1]]]]                   | mixed
          [[[4, 5], [2, 6], [0, 1, 3]]]     | do not make up a whole cube
          [[1, 2], [3, 5]]                  | do not make up a whole cube
          [[[0], [1]]]                      | this is ambiguous
          [[[0, 1, ...], [2]]]              | left out
          100 101~110 12                    | line 2, column 5: expected a bitstring
          00 10 11~O1~                      | the word 'O1'
          00 10 11~01~~also [['00']]        | the word 'also'
          {"n": 2, "sizes": [1, 3]}         | no field of the object
          {"a": [["0", "1"]], "b": [["0", "0"]]} | the field 'a' or the field 'b'
          {"a": [[[0, 1, 3], [2]]], "b": [[[0, 2, 3], [1]]]} | the field 'a' or the field 'b'
          {"a": [["00", "1x"], ["01"]], "b": [[1]]} | column 15: expected a bitstring of 0s and 1s, but found '1x'
          {"a": [["0", "1"]]                | cut short
          [{"a": [["0", "1"]], "b": []}]    | the lists in these objects
          (* no end                         | cut short
          [[['02']]]                        | column 4: expected a bitstring of 0s and 1s, but found '02'
          [[['0', '1')]]                    | expected ',' or ']'
          [[['0', '1']]] []                 | nothing more after the family
          [[[[], [1, 1, 2]]]]               | repeated element
          [[[[1, 27]]]]                     | past the limit
          000000000000000000000000000       | limit of n = 26
          00 10~011                         | line 2, column 1: mixed lengths
          1,0,0~1,1,0~0,1,0~0,0,0           | do not make up a whole cube
          0 0~1 0~1 1~~0 1                  | do not make up a whole cube
          [[{}, {'x'}], [{'y'}]]            | lists of the elements x, y, numbered in that order (Q_2)
          {} < {2} < {12} < {123}~{3} < {13} | rows of one-digit elements in brackets
          [[[0, 1,.. 3], [2]]]              | left out
          [[[], [1 .. 999]]]                | range
          [[1], [2]]~oscd-compact 1         | sets before this compact file
          Ours:~% a~oscd-compact 1~dimension 0 | line 4, column 11: 'dimension' is 0
          [['0\\~0', '10', '11'],\\~  ['1']] | line 3, column 4: mixed lengths
          00,#DIV/0!,11~01                  | column 4: expected a bitstring of 0s and 1s, but found '#DIV/0'
          [[[[], [null], [1, 2]], [[2]]]]   | column 9: expected a whole number, but found 'null'
          []                                | no family here
          ``                                | no family here
          hello world                       | the word 'hello'
          oscd-compact 99~                  | version 99
          oscd-compact 1~dimension 99~      | line 2, column 11: 'dimension' is 99
          oscd-compact 1~dimension 2~members 1~rotate 1~member 1~orbits 0~singles 2~0ab~   | cut short
          oscd-compact 1~dimension 2~members 1~rotate 1~member 1~orbits 0~singles 1~0aa~   | line 8, column 3
          oscd-compact 1~dimension 2~members 1~rotate 1~member 1~orbits 2000000000~        | limits
          """)
  void faultsAreNamedWithTheirPlace(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(OscdException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[['00', '10', '11'], []]]",
        "[[['0', '1']], []]",
        "[[['00', '11', '10'], ['01']]]",
        "00 10 11~00~",
        "[[[[], [1]], [[3]]]]",
        "[['00', '10', '11']]",
        "[[[], [1], [1, 2]], [[1]]]",
        "[[[0, 1, 3], [2]], [[0, 2, 3]]]"
      })
  void aWellFormedFileIsReadEvenIfItIsNoFamily(String text) {
    assertThat(new Verifier(read(text)).check(Property.CHAIN_DECOMPOSITIONS)).isPresent();
  }

  @Test
  void fuzzedInputIsReadOrRefusedButNeverCrashes() throws IOException {
    List<byte[]> seeds = new ArrayList<>(forms().map(form -> form.getBytes(UTF_8)).toList());
    seeds.addAll(
        List.of(
            write(Fixtures.find(5, 2, "orthogonal"), Format.COMPACT),
            gzip(Q2.getBytes(UTF_8)),
            "s SATISFIABLE\nv 1 -2 3 0\n".getBytes(UTF_8)));
    byte[] alphabet = "[](){},'\"01239 \n\r#=.-aAzv/\\\0".getBytes(UTF_8);
    SplittableRandom random = new SplittableRandom(1);
    int accepted = 0;
    for (int trial = 0; trial < 6_000; trial++) {
      byte[] seed = seeds.get(trial % seeds.size());
      byte[] bytes =
          Arrays.copyOf(
              seed, random.nextInt(8) == 0 ? 1 + random.nextInt(seed.length) : seed.length);
      for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextInt(10) == 0
                ? (byte) random.nextInt()
                : alphabet[random.nextInt(alphabet.length)];
      }
      try {
        if (seed[0] == 's') {
          Text.read(new ByteArrayInputStream(bytes), "input", text -> Answer.read(text, 3));
        } else {
          Verifier verifier = new Verifier(read(bytes));
          Arrays.stream(Property.values()).forEach(verifier::check);
        }
        accepted++;
      } catch (OscdException e) {
        assertThat(e.getMessage()).containsAnyOf("line", "cannot read", "memory");
      }
    }
    assertThat(accepted).isBetween(100, 5_000);
  }
}
