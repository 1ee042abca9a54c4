package org.oscd.engine.layer;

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
import java.util.Collections;
import java.util.List;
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
import org.oscd.symmetry.CycleNotation;

/** A file that keeps the finished layers of a search. The format is in docs/formats.md. */
final class Checkpoint {
  private static final String MAGIC = "oscd-checkpoint ";
  private static final int VERSION = 2;

  private final Path file;
  private final String search;
  private final Problem problem;
  private final int members;
  private @Nullable Position stored;
  private long ownerSeed;
  private int ownerDepth;

  /**
   * Reads the file if it exists, and refuses one that belongs to another search.
   *
   * @param members how many members are searched for
   * @param search the options that decide which families the search looks at
   */
  Checkpoint(Path file, Problem problem, int members, String search) {
    this.members = members;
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
  OptionalLong seed() {
    return stored == null ? OptionalLong.empty() : OptionalLong.of(stored.seed());
  }

  /**
   * Hands over the stored position if it is that of a seed, so that its memory can be freed later.
   */
  synchronized @Nullable Position take(long seed) {
    Position position = stored;
    if (position == null || position.seed() != seed) {
      return null;
    }
    stored = null;
    return position;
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
    out.writeUTF(MAGIC + VERSION);
    out.writeUTF(search);
    out.writeLong(position.seed());
    out.writeLong(position.attempts());
    List<Stage> stages = position.stage().history();
    Symmetry symmetry = stages.get(0).symmetry();
    out.writeInt(position.failures());
    out.writeInt(position.restarts());
    out.writeInt(position.deepest());
    out.writeInt(symmetry.group().order());
    out.writeInt(symmetry.dropped().pairs());
    out.writeInt(position.stage().depth());
    out.writeUTF(symmetry.dropped().reflected() ? "REFLECTION" : "COMPLEMENT");
    out.writeUTF(symmetry instanceof GroupSymmetry ? symmetry.toString() : "");
    out.writeBoolean(position.repeatable());
    for (Stage stage : stages) {
      // A stage that only gives up the group adds nothing.
      if (stage.previous() == null || stage.previous().depth() < stage.depth()) {
        write(stage, out);
      }
    }
  }

  private static void write(Stage stage, DataOutputStream out) throws IOException {
    out.writeInt(stage.symmetry().group().order());
    List<Decomposition> open =
        stage.open().isEmpty()
            ? Collections.nCopies(stage.closed().size(), Decomposition.of())
            : stage.open();
    for (Decomposition chains : Stream.concat(open.stream(), stage.closed().stream()).toList()) {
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
    String magic = in.readUTF();
    boolean first = magic.equals(MAGIC + 1);
    if (!first && !magic.equals(MAGIC + VERSION)) {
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
    int order = in.readInt();
    int pairs = in.readInt();
    int depth = in.readInt();
    boolean reflected = in.readUTF().equals("REFLECTION");
    String generators = first ? "" : in.readUTF();
    boolean repeatable = !first && in.readBoolean();
    Symmetry symmetry =
        generators.isEmpty()
            ? new RotationSymmetry(problem.n(), members, order, pairs, reflected)
            : new GroupSymmetry(CycleNotation.parse(generators, problem.n(), members));
    Stage stage = null;
    for (int d = 0; d <= depth; d++) {
      symmetry = in.readInt() == 1 ? symmetry.dropped() : symmetry;
      List<Decomposition> open = readMembers(in, symmetry.members());
      stage =
          new Stage(
              d,
              symmetry,
              open.get(0).chainCount() == 0 ? List.of() : open,
              readMembers(in, symmetry.members()),
              stage);
    }
    return new Position(
        seed, attempts, failures, restarts, deepest, repeatable, requireNonNull(stage));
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
