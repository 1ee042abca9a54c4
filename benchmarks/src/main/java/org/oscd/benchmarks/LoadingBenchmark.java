package org.oscd.benchmarks;

import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.oscd.cnf.TextCursor;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.io.Text;
import org.oscd.ipasir.Solver;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.ipasir.dimacs.DimacsReader;
import org.oscd.search.Search;

/**
 * Four ways to load one formula into the same plain CaDiCaL library: the paper's formula for five
 * edge-disjoint SCDs of Q_10. Making and freeing the solver is not timed.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(
    value = 2,
    jvmArgs = {"-XX:+UseSerialGC", "--enable-native-access=ALL-UNNAMED"})
public class LoadingBenchmark {
  /** IPASIR through a proxy, as most Java bindings have it, and a loop written in C++. */
  public interface Mapped extends Library {
    Pointer ipasir_init();

    void ipasir_release(Pointer solver);

    void ipasir_add(Pointer solver, int literal);

    void ccadical_set_option(Pointer solver, String name, int value);

    void plain_load(Pointer solver, Pointer literals, int count);
  }

  private static final class Direct {
    static native void ipasir_add(Pointer solver, int literal);
  }

  @Param("")
  public String library;

  private int[] literals;
  private Memory nativeLiterals;
  private Mapped mapped;
  private Pointer raw;
  private Solver solver;

  @Setup(Level.Trial)
  public void buildFormula() throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    Search.of(new Problem(10, 5, Kind.EDGE_DISJOINT)).formula().writeTo(text);
    literals =
        Text.read(
            new ByteArrayInputStream(text.toByteArray()),
            "the formula",
            formula -> {
              IntStream.Builder read = IntStream.builder();
              new DimacsReader(new TextCursor(formula)).readClauses(read);
              return read.build().toArray();
            });
    nativeLiterals = new Memory(4L * literals.length);
    nativeLiterals.write(0, literals, 0, literals.length);
    mapped = Native.load(library, Mapped.class);
    Native.register(Direct.class, NativeLibrary.getInstance(library));
  }

  @Setup(Level.Invocation)
  public void open() {
    raw = mapped.ipasir_init();
    mapped.ccadical_set_option(raw, "factor", 0);
    solver = SolverLibrary.load(library).newSolver();
  }

  @TearDown(Level.Invocation)
  public void close() {
    mapped.ipasir_release(raw);
    solver.close();
  }

  @Benchmark
  public void bulk() {
    solver.addClauses(literals, 0, literals.length);
  }

  @Benchmark
  public void cpp() {
    mapped.plain_load(raw, nativeLiterals, literals.length);
  }

  @Benchmark
  public void directPerLiteral() {
    for (int literal : literals) {
      Direct.ipasir_add(raw, literal);
    }
  }

  @Benchmark
  public void interfacePerLiteral() {
    for (int literal : literals) {
      mapped.ipasir_add(raw, literal);
    }
  }
}
