package org.oscd.ipasir;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.FileReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oscd.ipasir.dimacs.Cursor;

/**
 * The files that a program wrote, joined into one text for the reader of answers. While the text is
 * read, this class picks out the solver's statistics, its version and its last line, which that
 * reader would skip.
 */
final class ProgramOutput implements Cursor, Closeable {
  private static final List<String> COUNTS = List.of("conflicts", "decisions", "propagations");

  /** As in "c conflicts: 1200 (80 per second)". Most solvers print their counts so. */
  private static final Pattern NAME_FIRST = Pattern.compile("(?:c +)?([A-Za-z]+) *: *(\\S+).*");

  /** As in PicoSAT's "c 1200 conflicts". */
  private static final Pattern NUMBER_FIRST = Pattern.compile("c (\\d+) ([a-z]+)");

  /** As in "c Version 4.0.4 8af8e56", "c clasp version 3.3.5" or "c This is glucose 4.2.1". */
  private static final Pattern VERSION =
      Pattern.compile("\\b(?:[Vv]ersion:?|This is \\w+) +([^\\s\\d]*\\d\\S*)");

  private static final Pattern COLOUR_CODE = Pattern.compile("\\e\\[[ -?]*[@-~]");

  private final Iterator<Path> files;
  private final long[] counts = {-1, -1, -1};
  private BufferedReader file = new BufferedReader(Reader.nullReader());
  private String lastLine = "";
  private Optional<String> version = Optional.empty();

  /** The current line with its '\n'. It is empty before the first line and after the last. */
  private String line = "";

  private int column;

  /** Takes those of the files that exist. Each is opened when the reading gets to it. */
  ProgramOutput(Path... files) {
    this.files = Arrays.stream(files).filter(Files::exists).toList().iterator();
  }

  @Override
  public int peek() {
    if (column == line.length()) {
      line = nextLine();
      column = 0;
    }
    return line.isEmpty() ? END : line.charAt(column);
  }

  @Override
  public int next() {
    int c = peek();
    column += c == END ? 0 : 1;
    return c;
  }

  @Override
  public boolean isBlank(int c) {
    return c != '\n' && (Character.isWhitespace(c) || c == '\uFEFF');
  }

  @Override
  public void skipBlanks() {
    while (isBlank(peek())) {
      column++;
    }
  }

  /** The files are temporary, so a place in them would help nobody. */
  @Override
  public SolverException error(String cause) {
    return new SolverException(cause);
  }

  private String nextLine() {
    try {
      String read = file.readLine();
      while (read == null && files.hasNext()) {
        file.close();
        // A FileReader, because an interrupt of the thread would close the channel of Files.
        file = new BufferedReader(new FileReader(files.next().toFile(), UTF_8));
        read = file.readLine();
      }
      if (read == null) {
        return "";
      }
      String plain = read.contains("\u001B") ? COLOUR_CODE.matcher(read).replaceAll("") : read;
      note(plain.strip());
      return plain + "\n";
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  private void note(String text) {
    if (!text.isEmpty() && "v-0123456789".indexOf(text.charAt(0)) < 0) {
      lastLine = text.substring(0, Math.min(200, text.length()));
      if (version.isEmpty()) {
        version = VERSION.matcher(lastLine).results().findFirst().map(found -> found.group(1));
      }
      noteCount(NAME_FIRST.matcher(text), 1, 2);
      noteCount(NUMBER_FIRST.matcher(text), 2, 1);
    }
  }

  /** Of several lines for one count, the last holds. CryptoMiniSat rounds, as in 12K or 3M. */
  private void noteCount(Matcher text, int nameGroup, int numberGroup) {
    int count =
        text.matches() ? COUNTS.indexOf(text.group(nameGroup).toLowerCase(Locale.ROOT)) : -1;
    if (count >= 0) {
      String digits = text.group(numberGroup).replace("K", "000").replace("M", "000000");
      counts[count] = digits.matches("\\d{1,18}") ? Long.parseLong(digits) : -1;
    }
  }

  Statistics statistics() {
    return Statistics.of(counts[0], counts[1], counts[2]);
  }

  Optional<String> version() {
    return version;
  }

  /** Returns the start of the last line that is not part of a model. */
  String lastLine() {
    return lastLine;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
