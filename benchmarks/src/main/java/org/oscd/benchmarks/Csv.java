package org.oscd.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.oscd.OscdException;
import org.oscd.output.OutputFiles;

/** CSV files with a header line. A file is written whole or not at all. */
final class Csv {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private Csv() {}

  /** Writes one line for each item, under a header whose names have commas between them. */
  static <T> void write(Path file, String header, List<T> items, Function<T, List<?>> cells) {
    StringBuilder text = new StringBuilder(header).append('\n');
    items.forEach(item -> text.append(line(cells.apply(item))));
    OutputFiles.write(file, out -> out.write(text.toString().getBytes(UTF_8)));
  }

  static String line(List<?> cells) {
    return FORMAT.format(cells.toArray()) + "\n";
  }

  static <T> List<T> read(Path file, Function<CSVRecord, T> item) {
    try (Reader in = Files.newBufferedReader(file);
        CSVParser csv = FORMAT.builder().setHeader().get().parse(in)) {
      return csv.stream().map(item).toList();
    } catch (IOException e) {
      throw new OscdException("read " + file, e);
    } catch (UncheckedIOException | IllegalArgumentException | OscdException e) {
      throw new OscdException(file + " is damaged: " + e.getMessage());
    }
  }

  /** Returns a text on one line that a spreadsheet will not run as a formula. */
  static String inert(String text) {
    return text.replaceAll("\\p{Cc}", " ").strip().replaceFirst("^(?=[=+@-])", "'");
  }
}
