package org.oscd.search.growth;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Problem;
import org.oscd.io.AtomicFile;
import org.oscd.search.Pairing;
import org.oscd.symmetry.Rotation;

/** A file that keeps the finished layers of a search. The format is in docs/formats.md. */
public final class Checkpoint {
  private static final String MAGIC = "oscd-checkpoint 1";

  private final Path file;
  private final String search;
  private final Problem problem;
  private final @Nullable Position stored;
  private long ownerSeed;
  private int ownerDepth;

  /**
   * Reads the file if it exists, and refuses one that belongs to another search.
   *
   * @param search the options that decide which families the search looks at
   */
  public Checkpoint(Path file, Problem problem, String search) {
    this.file = file;
    this.problem = problem;
    this.search = search;
    AtomicFile.requireWritable(file);
    stored = Files.exists(file) ? read() : null;
    if (stored != null) {
      ownerSeed = stored.seed();
      ownerDepth = stored.stage().depth();
    }
  }

  /** Returns the seed of the run that the file holds, if it holds one. */
  public OptionalLong seed() {
    return stored == null ? OptionalLong.empty() : OptionalLong.of(stored.seed());
  }

  Optional<Position> positionOf(long seed) {
    return Optional.ofNullable(stored).filter(position -> position.seed() == seed);
  }

  /** Keeps a position, unless the file holds another worker's that is at least as far. */
  synchronized void save(Position position) {
    if (position.seed() != ownerSeed && position.stage().depth() <= ownerDepth) {
      return;
    }
    ownerSeed = position.seed();
    ownerDepth = position.stage().depth();
    AtomicFile.write(
        file,
        raw -> {
          try (DataOutputStream out =
              new DataOutputStream(new BufferedOutputStream(new FastGzip(raw)))) {
            write(position, out);
          }
        });
  }

  private void write(Position position, DataOutputStream out) throws IOException {
    out.writeUTF(MAGIC);
    out.writeUTF(search);
    out.writeLong(position.seed());
    out.writeLong(position.attempts());
    Symmetry symmetry = position.symmetry();
    for (int value :
        new int[] {
          position.failures(),
          position.restarts(),
          position.deepest(),
          symmetry.rotation().order(),
          symmetry.pairs(),
          position.stage().depth()
        }) {
      out.writeInt(value);
    }
    out.writeUTF(symmetry.pairing().name());
    write(position.stage(), out);
  }

  private static void write(Stage stage, DataOutputStream out) throws IOException {
    if (stage.previous() != null) {
      write(stage.previous(), out);
    }
    out.writeInt(stage.rotation().order());
    for (Decomposition chains :
        Stream.concat(stage.open().stream(), stage.closed().stream()).toList()) {
      out.writeInt(chains.chainCount());
      for (int c = 0; c < chains.chainCount(); c++) {
        out.writeByte(chains.size(c));
        for (int set : chains.chain(c)) {
          out.writeInt(set);
        }
      }
    }
  }

  private Position read() {
    try {
      // A first pass checks gzip's checksum, so that the second can trust every number.
      try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
        in.transferTo(OutputStream.nullOutputStream());
      }
      try (DataInputStream in =
          new DataInputStream(
              new BufferedInputStream(new GZIPInputStream(Files.newInputStream(file))))) {
        return read(in);
      }
    } catch (IOException e) {
      throw new OscdException(
          new OscdException("read the checkpoint " + file, e).getMessage()
              + "; name another file to start afresh");
    }
  }

  private Position read(DataInputStream in) throws IOException {
    if (!in.readUTF().equals(MAGIC)) {
      throw new IOException("it is not a checkpoint of this version");
    }
    String owner = in.readUTF();
    if (!owner.equals(search)) {
      throw new IOException("it belongs to the search " + owner);
    }
    long seed = in.readLong();
    long attempts = in.readLong();
    int failures = in.readInt();
    int restarts = in.readInt();
    int deepest = in.readInt();
    Rotation rotation = new Rotation(in.readInt());
    int pairs = in.readInt();
    int depth = in.readInt();
    Symmetry symmetry = new Symmetry(problem.n(), rotation, pairs, Pairing.valueOf(in.readUTF()));
    Stage stage = null;
    for (int d = 0; d <= depth; d++) {
      stage =
          new Stage(
              d,
              new Rotation(in.readInt()),
              readMembers(in, problem.s() - pairs),
              readMembers(in, problem.s() - pairs),
              stage);
    }
    return new Position(
        seed, attempts, failures, restarts, deepest, symmetry, requireNonNull(stage));
  }

  private static List<Decomposition> readMembers(DataInputStream in, int count) throws IOException {
    List<Decomposition> members = new ArrayList<>();
    while (members.size() < count) {
      Decomposition.Builder chains = new Decomposition.Builder();
      for (int left = in.readInt(); left > 0; left--) {
        for (int size = in.readByte(); size > 0; size--) {
          chains.add(in.readInt());
        }
        chains.endChain();
      }
      members.add(chains.build());
    }
    return members;
  }

  private static final class FastGzip extends GZIPOutputStream {
    FastGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
