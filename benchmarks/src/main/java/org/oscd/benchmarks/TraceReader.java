package org.oscd.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oscd.io.Text;
import org.oscd.ipasir.Result;

/** Reads a trace, any other incremental CNF, or a DIMACS formula, which is one call. */
final class TraceReader {
  /** What a file asks of its current solver. */
  interface Calls {
    /** Makes this solver the current one, and creates it if it is new. */
    void use(int solver, String signature);

    void close();

    void literal(int literal);

    void seed(int seed);

    void option(String name, int value);

    void phases(int[] literals);

    /** A negative budget is none, and the answer is the recorded one. */
    void solve(int[] assumptions, int budget, Optional<Result> answer);
  }

  private final Text text;
  private final Calls calls;
  private int budget = -1;
  private int @Nullable [] waiting;
  private boolean clauseIsOpen;

  private TraceReader(Text text, Calls calls) {
    this.text = text;
    this.calls = calls;
  }

  static void read(Path file, Calls calls) {
    Text.read(
        file,
        text -> {
          new TraceReader(text, calls).read();
          return file;
        });
  }

  private void read() {
    for (text.skipSpace(); text.peek() == 'c'; text.skipSpace()) {
      text.skipLine();
    }
    text.expectWord("p");
    boolean incremental = text.restOfLine().strip().equals("inccnf");
    for (text.skipSpace(); text.peek() != Text.END; text.skipSpace()) {
      if (text.peek() == 'c' && !incremental) {
        text.skipLine();
      } else if (text.peek() == 'c') {
        text.next();
        comment(text.restOfLine().strip().split(" ", 2));
      } else if (text.peek() == 'a') {
        solve(Optional.empty());
        text.next();
        IntStream.Builder assumptions = IntStream.builder();
        for (int literal = literal(); literal != 0; literal = literal()) {
          assumptions.add(literal);
        }
        waiting = assumptions.build().toArray();
      } else {
        solve(Optional.empty());
        int literal = literal();
        clauseIsOpen = literal != 0;
        calls.literal(literal);
      }
    }
    if (clauseIsOpen) {
      throw text.error("the last clause does not end with 0");
    }
    if (!incremental) {
      waiting = new int[0];
    }
    solve(Optional.empty());
  }

  private int literal() {
    text.skipSpace();
    return text.integer("a literal");
  }

  private void comment(String[] words) {
    String rest = words.length > 1 ? words[1] : "";
    try {
      solve(
          words[0].equals("answer")
              ? Optional.of(Result.valueOf(rest.toUpperCase(Locale.ROOT)))
              : Optional.empty());
      String[] parts = rest.split("[ =]", 2);
      String second = parts.length > 1 ? parts[1] : "";
      switch (words[0]) {
        case "new", "use" -> calls.use(Integer.parseInt(parts[0]), second);
        case "close" -> calls.close();
        case "seed" -> calls.seed(Integer.parseInt(rest));
        case "budget" -> budget = Integer.parseInt(rest);
        case "phases" ->
            calls.phases(
                Arrays.stream(rest.split(" ", -1))
                    .mapToInt(Integer::parseInt)
                    .filter(literal -> literal != 0)
                    .toArray());
        case "option" -> {
          if (second.matches("-?\\d{1,9}")) {
            calls.option(parts[0], Integer.parseInt(second));
          }
        }
        default -> {}
      }
    } catch (IllegalArgumentException e) {
      throw text.error("cannot follow 'c " + String.join(" ", words) + "': " + e.getMessage());
    }
  }

  /** A call waits for the line after it, which may hold its answer. */
  private void solve(Optional<Result> answer) {
    if (waiting != null) {
      calls.solve(waiting, budget, answer);
      waiting = null;
      budget = -1;
    }
  }
}
