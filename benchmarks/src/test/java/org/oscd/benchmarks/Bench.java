package org.oscd.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs benchmarks from their command lines, with all files in one folder. */
record Bench(Path folder) {
  /** Runs a command, checks its exit code, and returns the folder that it made. */
  Path run(int code, String... args) throws IOException {
    Path output = Files.createTempDirectory(folder, "results");
    assertThat(
            code(
                Stream.concat(Stream.of(args), Stream.of("-o", "" + output))
                    .toArray(String[]::new)))
        .isEqualTo(code);
    try (Stream<Path> made = Files.list(output)) {
      return made.findFirst().orElseThrow();
    }
  }

  static int code(String... args) {
    System.setProperty("jmh.ignoreLock", "true");
    return Benchmarks.run(args);
  }

  /** Runs a command that must be refused, and returns what it said. */
  static String refusal(String... args) {
    PrintStream before = System.err;
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    System.setErr(new PrintStream(said, true, UTF_8));
    try {
      assertThat(code(args)).isEqualTo(2);
    } finally {
      System.setErr(before);
    }
    return said.toString(UTF_8);
  }

  String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  String script(String name, String body) throws IOException {
    String file = file(name, "#!/bin/sh\n" + body + "\n");
    assertThat(new File(file).setExecutable(true)).isTrue();
    return file;
  }

  /** Writes a solver that answers the one-clause formula on which its version is asked. */
  String solver(String name, String body) throws IOException {
    return script(
        name,
        "if grep -q '^p cnf 1 1$' \"$1\"; then printf 's SATISFIABLE\\nv 1 0\\n'; exit; fi\n"
            + body);
  }

  /** Returns a folder's table.md, with one space for each run of spaces. */
  static String table(Path results) throws IOException {
    return Files.readString(results.resolve("table.md")).replaceAll(" +", " ");
  }

  static List<String> endings(Path csv) {
    return SampleCsv.read(csv).stream().map(sample -> sample.ending().toString()).toList();
  }
}
