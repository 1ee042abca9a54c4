package org.oscd.ipasir;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.FileReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a program printed, in the SAT competitions' format or MiniSat's. */
final class ProgramOutput {
  private static final List<String> COUNTS = List.of("conflicts", "decisions", "propagations");
  private static final Pattern NAME_FIRST = Pattern.compile("(?:c +)?([a-z]+) *: *(\\S+).*");
  private static final Pattern NUMBER_FIRST = Pattern.compile("c (\\d+) ([a-z]+)");

  private final byte[] signs;
  private final long[] counts = {-1, -1, -1};
  private @Nullable Result result;
  private boolean modelEnded;
  private String lastLine = "";

  ProgramOutput(int variables) {
    signs = new byte[variables + 1];
  }

  /** Reads a file if it exists. In a file of results, the values have no "v" before them. */
  void read(Path file, boolean bareValues) throws IOException {
    if (!Files.exists(file)) {
      return;
    }
    try (BufferedReader in = new BufferedReader(new FileReader(file.toFile(), ISO_8859_1))) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        take(line.strip(), bareValues);
      }
    }
  }

  private void take(String line, boolean bareValues) {
    switch (line) {
      case "" -> {
        return;
      }
      case "s SATISFIABLE", "SATISFIABLE", "SAT" -> result = Result.SATISFIABLE;
      case "s UNSATISFIABLE", "UNSATISFIABLE", "UNSAT" -> result = Result.UNSATISFIABLE;
      case "s UNKNOWN", "c UNKNOWN", "s INDETERMINATE", "INDETERMINATE", "INDET" ->
          result = Result.UNKNOWN;
      default -> {
        if (line.startsWith("v ") || (bareValues && "-0123456789".indexOf(line.charAt(0)) >= 0)) {
          values(line.substring(line.startsWith("v ") ? 2 : 0));
          return;
        }
        count(NAME_FIRST.matcher(line), 1, 2);
        count(NUMBER_FIRST.matcher(line), 2, 1);
      }
    }
    lastLine = line;
  }

  private void values(String text) {
    StringTokenizer words = new StringTokenizer(text);
    try {
      while (words.hasMoreTokens()) {
        long literal = Integer.parseInt(words.nextToken());
        modelEnded = literal == 0;
        if (Math.abs(literal) < signs.length) {
          signs[(int) Math.abs(literal)] = (byte) Long.signum(literal);
        }
      }
    } catch (NumberFormatException e) {
      modelEnded = false;
    }
  }

  /** The last figure counts. It may be rounded, as 12K or 3M. */
  private void count(Matcher line, int name, int number) {
    if (line.matches() && COUNTS.contains(line.group(name))) {
      String digits = line.group(number).replace("K", "000").replace("M", "000000");
      counts[COUNTS.indexOf(line.group(name))] =
          digits.matches("\\d{1,18}") ? Long.parseLong(digits) : -1;
    }
  }

  Optional<Result> result() {
    return Optional.ofNullable(result);
  }

  /** Returns the sign of each variable's value, if a whole model was printed. */
  Optional<byte[]> model() {
    return modelEnded ? Optional.of(signs) : Optional.empty();
  }

  Statistics statistics() {
    return Statistics.of(counts[0], counts[1], counts[2]);
  }

  String lastLine() {
    return lastLine.substring(0, Math.min(200, lastLine.length()));
  }
}
