package org.oscd.known;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.product.EmptySetMove;

/**
 * A line of the catalogue's index.
 *
 * @param file the name of the stored family, unless it is only recorded
 * @param version the version of oscd in which the command gives the checksum
 */
public record Find(
    Problem problem, @Nullable String file, String sha256, String command, String version) {
  private static final String INDEX = "/org/oscd/catalogue/index.tsv";

  /** All finds, by rising n and s. */
  public static final List<Find> ALL = readIndex();

  private static List<Find> readIndex() {
    try (InputStream in = requireNonNull(Find.class.getResourceAsStream(INDEX))) {
      return new String(in.readAllBytes(), UTF_8).lines().skip(1).map(Find::parse).toList();
    } catch (IOException e) {
      throw new OscdException("read the catalogue's index", e);
    }
  }

  private static Find parse(String line) {
    String[] fields = line.split("\t", -1);
    Kind kind = Kind.valueOf(fields[2].toUpperCase(Locale.ROOT).replace('-', '_'));
    return new Find(
        new Problem(
            Integer.parseInt(fields[0]),
            Integer.parseInt(fields[1]),
            kind,
            fields[3].equals("yes")),
        fields[4].equals("-") ? null : fields[4],
        fields[5],
        fields[6],
        fields[7]);
  }

  public int n() {
    return problem.n();
  }

  /** Says whether the family is of a kind as it stands. */
  public boolean isOf(Kind kind) {
    return problem.kind() == kind
        || (problem.kind() == Kind.ALMOST_ORTHOGONAL && kind == Kind.EDGE_DISJOINT);
  }

  /** Says whether its first members answer a problem, perhaps after moving the empty set. */
  boolean answers(Problem wanted) {
    return n() == wanted.n()
        && problem.s() >= wanted.s()
        && (problem.good() || !wanted.good())
        && (isOf(wanted.kind())
            || (problem.kind() == Kind.ALMOST_ORTHOGONAL && n() >= EmptySetMove.MIN_DIMENSION));
  }
}
