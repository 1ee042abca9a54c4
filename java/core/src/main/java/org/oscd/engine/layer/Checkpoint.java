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
import java.util.List;
import java.util.OptionalLong;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.cube.Decomposition;
import org.oscd.engine.layer.graph.LayerLevels;
import org.oscd.engine.layer.graph.OpenChains;
import org.oscd.engine.layer.graph.OrbitCache;
import org.oscd.engine.layer.imposed.GroupSymmetry;
import org.oscd.engine.layer.imposed.RotationSymmetry;
import org.oscd.engine.layer.imposed.Symmetry;
import org.oscd.io.AtomicFile;
import org.oscd.machine.Context;
import org.oscd.symmetry.CycleNotation;

/**
 * A file that keeps the finished layers of a search. The format is in docs/formats.md. Racing runs
 * share one file, which belongs to the one that has got furthest.
 */
final class Checkpoint {
  private static final String MAGIC = "oscd-checkpoint ";
  private static final int VERSION = 2;

  /**
   * Marks a state that one thread gets to from its seed. What a seed finds may change between
   * releases, so each release in which it does has a mark of its own. That of 0.2.0 is 1.
   */
  private static final int REPEATABLE = 2;

  /** The fields at the start of the file, which say whose it is. */
  private record Header(
      int version,
      long seed,
      long attempts,
      int failures,
      int restarts,
      int deepest,
      int order,
      int pairs,
      int depth) {}

  private final LayerOptions options;
  private final Path file;
  private final String search;

  /** The seed of the run in the file as it was found, until that run has loaded it. */
  private OptionalLong stored = OptionalLong.empty();

  private long ownerSeed;
  private int ownerDepth;

  /** Reads the header if the file exists, and refuses a file that belongs to another search. */
  Checkpoint(LayerOptions options, LayerOptions.Saving saving) {
    this.options = options;
    file = saving.file();
    search = saving.search();
    AtomicFile.requireWritable(file);
    if (Files.exists(file)) {
      try (DataInputStream in = open()) {
        Header header = readHeader(in);
        stored = OptionalLong.of(header.seed);
        ownerSeed = header.seed;
        ownerDepth = header.depth;
      } catch (IOException e) {
        throw unreadable(e);
      }
    }
  }

  synchronized OptionalLong storedSeed() {
    return stored;
  }

  /** Keeps a state, unless the file holds that of another run which has got at least as far. */
  synchronized void save(SearchState state, Context context) {
    // A file that is yet to be loaded is not known to be sound, so it is not replaced.
    if (stored.isPresent() || (state.seed() != ownerSeed && state.family().depth() <= ownerDepth)) {
      return;
    }
    ownerSeed = state.seed();
    ownerDepth = state.family().depth();
    AtomicFile.write(
        file,
        raw -> {
          try (DataOutputStream out =
              new DataOutputStream(new BufferedOutputStream(new FastGzip(raw)))) {
            write(state, out, context);
          }
        });
  }

  private void write(SearchState state, DataOutputStream out, Context context) throws IOException {
    List<PartialFamily> history = state.family().history();
    Symmetry symmetry = history.get(0).symmetry();
    out.writeUTF(MAGIC + VERSION);
    out.writeUTF(search);
    out.writeLong(state.seed());
    out.writeLong(state.attempts());
    out.writeInt(state.failures());
    out.writeInt(state.restarts());
    out.writeInt(state.deepest());
    out.writeInt(symmetry.group().order());
    out.writeInt(symmetry.dropped().pairs());
    out.writeInt(state.family().depth());
    out.writeUTF(symmetry.dropped().reflected() ? "REFLECTION" : "COMPLEMENT");
    out.writeUTF(
        symmetry instanceof GroupSymmetry group ? CycleNotation.format(group.generators()) : "");
    out.writeByte(state.repeatable() ? REPEATABLE : 0);
    for (PartialFamily family : history) {
      // One that only gives up the group adds nothing.
      if (family.previous() == null || family.previous().depth() < family.depth()) {
        out.writeInt(family.symmetry().group().order());
        for (int i = 0; i < family.closed().size(); i++) {
          write(
              family.open().isEmpty() ? Decomposition.of() : family.open().get(i).toDecomposition(),
              out,
              context);
        }
        for (Decomposition closed : family.closed()) {
          write(closed, out, context);
        }
      }
    }
  }

  private static void write(Decomposition chains, DataOutputStream out, Context context)
      throws IOException {
    out.writeInt(chains.chainCount());
    for (int c = 0; c < chains.chainCount(); c++) {
      context.check();
      out.writeByte(chains.size(c));
      for (int set : chains.chain(c)) {
        out.writeInt(set);
      }
    }
  }

  /** Returns the state in the file if that is of a seed's run, and has not been loaded before. */
  synchronized @Nullable SearchState load(long seed, OrbitCache cache, Context context) {
    if (!stored.equals(OptionalLong.of(seed))) {
      return null;
    }
    try {
      // A first pass has gzip test its checksum, so that the second can trust every number.
      try (InputStream in = open()) {
        for (byte[] block = new byte[1 << 16]; in.read(block) >= 0; ) {
          context.check();
        }
      }
      try (DataInputStream in = open()) {
        SearchState state = read(in, cache, context);
        stored = OptionalLong.empty();
        return state;
      }
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private DataInputStream open() throws IOException {
    InputStream raw = Files.newInputStream(file);
    try {
      return new DataInputStream(new BufferedInputStream(new GZIPInputStream(raw, 1 << 16)));
    } catch (IOException e) {
      raw.close();
      throw e;
    }
  }

  private OscdException unreadable(IOException cause) {
    return new OscdException(
        new OscdException("read the checkpoint " + file, cause).getMessage()
            + "; name another file to start afresh");
  }

  private Header readHeader(DataInputStream in) throws IOException {
    int version = List.of(MAGIC + 1, MAGIC + VERSION).indexOf(in.readUTF()) + 1;
    if (version == 0) {
      throw new IOException("it is not a checkpoint of this version");
    }
    String owner = in.readUTF();
    if (!owner.equals(search)) {
      throw new IOException("it belongs to the search " + owner);
    }
    return new Header(
        version,
        in.readLong(),
        in.readLong(),
        in.readInt(),
        in.readInt(),
        in.readInt(),
        in.readInt(),
        in.readInt(),
        in.readInt());
  }

  private SearchState read(DataInputStream in, OrbitCache cache, Context context)
      throws IOException {
    Header header = readHeader(in);
    boolean reflected = in.readUTF().equals("REFLECTION");
    String generators = header.version == 1 ? "" : in.readUTF();
    boolean repeatable = header.version > 1 && in.readByte() == REPEATABLE;
    int n = options.problem().n();
    Symmetry symmetry =
        generators.isEmpty()
            ? new RotationSymmetry(n, options.wanted(), header.order, header.pairs, reflected)
            : new GroupSymmetry(CycleNotation.parse(generators, n, options.wanted()));
    PartialFamily family = null;
    for (int depth = 0; depth <= header.depth; depth++) {
      symmetry = in.readInt() == 1 ? symmetry.dropped() : symmetry;
      LayerLevels next = LayerLevels.of(options.problem(), depth);
      List<OpenChains> open = new ArrayList<>();
      for (int i = 0; i < symmetry.members(); i++) {
        Decomposition chains = readChains(in, context);
        if (chains.chainCount() > 0) {
          open.add(OpenChains.of(chains, next, symmetry.stabiliser(i), cache));
        }
      }
      List<Decomposition> closed = new ArrayList<>();
      while (closed.size() < symmetry.members()) {
        closed.add(readChains(in, context));
      }
      family = new PartialFamily(depth, symmetry, open, closed, family);
    }
    return new SearchState(
        header.seed,
        header.attempts,
        header.failures,
        header.restarts,
        header.deepest,
        repeatable,
        requireNonNull(family));
  }

  private static Decomposition readChains(DataInputStream in, Context context) throws IOException {
    Decomposition.Builder chains = new Decomposition.Builder();
    for (int left = in.readInt(); left > 0; left--) {
      context.check();
      for (int size = in.readByte(); size > 0; size--) {
        chains.add(in.readInt());
      }
      chains.endChain();
    }
    return chains.build();
  }

  private static final class FastGzip extends GZIPOutputStream {
    FastGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
