package org.oscd.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import org.oscd.OscdException;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;

/** The catalogue's resources: index.tsv, whose columns docs/records.md lists, and the families. */
final class Index {
  private static final List<String[]> ROWS = read();

  /** The entries, by rising n and s. */
  static final List<Entry> ENTRIES = ROWS.stream().map(Index::entry).toList();

  private Index() {}

  private static List<String[]> read() {
    try (InputStream in = requireNonNull(Index.class.getResourceAsStream("index.tsv"))) {
      String text = new String(in.readAllBytes(), UTF_8);
      return text.lines().skip(1).map(line -> line.split("\t", -1)).toList();
    } catch (IOException e) {
      throw new OscdException("read the catalogue's index", e);
    }
  }

  private static Entry entry(String[] fields) {
    Problem problem =
        new Problem(
            Integer.parseInt(fields[0]),
            Integer.parseInt(fields[1]),
            Kind.valueOf(fields[2].toUpperCase(Locale.ROOT).replace('-', '_')),
            fields[3].equals("yes"));
    return new Entry(problem, fields[4].equals("-") ? null : fields[4], fields[5], fields[6]);
  }

  /** Returns the version of oscd that found an entry. */
  static String version(Entry entry) {
    int row = ENTRIES.indexOf(entry);
    if (row < 0) {
      throw new OscdException("the catalogue has no such entry for " + entry.problem());
    }
    return ROWS.get(row)[7];
  }

  /** Opens a stored family. These are in a jar of their own, which a program may leave out. */
  static InputStream open(String file) {
    InputStream in = Index.class.getClassLoader().getResourceAsStream("oscd-catalogue/" + file);
    if (in == null) {
      throw new OscdException(
          "the stored family " + file + " is missing; add the artifact org.oscd:oscd-catalogue");
    }
    return in;
  }
}
