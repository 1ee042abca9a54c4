package org.oscd.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.oscd.OscdException;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;

/** The catalogue's resources: index.tsv, whose columns docs/records.md lists, and the families. */
final class Index {
  /** For the checksum of each entry, the version of oscd that found it. */
  static final Map<String, String> VERSIONS = new HashMap<>();

  /** The entries, by rising n and s. */
  static final List<Entry> ENTRIES = read();

  private Index() {}

  private static List<Entry> read() {
    List<Entry> entries = new ArrayList<>();
    try (InputStream in = requireNonNull(Index.class.getResourceAsStream("index.tsv"))) {
      for (String line : new String(in.readAllBytes(), UTF_8).lines().skip(1).toList()) {
        String[] fields = line.split("\t", -1);
        Problem problem =
            new Problem(
                Integer.parseInt(fields[0]),
                Integer.parseInt(fields[1]),
                Kind.valueOf(fields[2].toUpperCase(Locale.ROOT).replace('-', '_')),
                fields[3].equals("yes"));
        String file = fields[4].equals("-") ? null : fields[4];
        entries.add(new Entry(problem, file, fields[5], fields[6]));
        VERSIONS.put(fields[5], fields[7]);
      }
    } catch (IOException e) {
      throw new OscdException("read the catalogue's index", e);
    }
    return List.copyOf(entries);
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
