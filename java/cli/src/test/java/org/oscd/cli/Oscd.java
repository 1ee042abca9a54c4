package org.oscd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs the command line, in this JVM or as a process of its own. */
record Oscd(int code, String out, String err) {
  static Oscd run(String... args) {
    return withInput("", args);
  }

  static Oscd withInput(String input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code =
        Main.run(
            new Streams(
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                out,
                new PrintStream(err, true, UTF_8)),
            args);
    return new Oscd(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Splits a line into words, with '@' standing for a folder. */
  static String[] words(String line, Path folder) {
    return Arrays.stream(line.split(" +", -1))
        .map(word -> word.replace("@", folder + "/"))
        .toArray(String[]::new);
  }

  static Oscd in(Path folder, String line) {
    return run(words(line, folder));
  }

  /** Prepares a process that works in a folder. */
  static ProcessBuilder process(Path folder, List<String> javaOptions, String line) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path")));
    command.addAll(javaOptions);
    command.add(Main.class.getName());
    command.addAll(List.of(words(line, folder)));
    return new ProcessBuilder(command).directory(folder.toFile());
  }

  static Oscd await(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Oscd(process.waitFor(), out, err);
  }

  /** Skips a test for want of a solver or program, unless the build requires it. */
  static void needs(String name, boolean present) {
    assumeTrue(
        present || System.getProperty("oscd.required", "").contains(name),
        name + " is not installed");
  }

  static boolean isInstalled(String program) {
    return Arrays.stream(System.getenv("PATH").split(":", -1))
        .anyMatch(each -> Files.isExecutable(Path.of(each, program)));
  }

  static String fixture(String name) {
    Path file =
        Path.of("../ipasir/target/native/fixtures", System.mapLibraryName(name)).toAbsolutePath();
    needs(name, Files.exists(file));
    return file.toString();
  }

  /** Returns the scalar values of the JSON on standard output, by their paths. */
  Map<String, String> json() throws IOException {
    Map<String, String> values = new HashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(out)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token.isScalarValue()) {
          values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
        }
      }
    }
    return values;
  }
}
