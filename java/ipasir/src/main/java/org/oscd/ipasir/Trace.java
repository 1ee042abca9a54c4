package org.oscd.ipasir;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A record, as incremental CNF, of the calls to some solvers and of their answers. See {@link
 * SolverLibrary#recordedIn}. Instances are thread-safe.
 *
 * <p>After {@code p inccnf} come clauses as in DIMACS and, for each solve, {@code a}, its
 * assumptions and 0. The rest is in comments: {@code c new K SIGNATURE} makes solver K, {@code c
 * use K} returns to it, and {@code c close} frees it; {@code c seed N}, {@code c option NAME=VALUE}
 * and {@code c phases ... 0} set it up; {@code c budget N} comes before a solve, and {@code c
 * answer satisfiable}, {@code unsatisfiable} or {@code unknown} after it.
 */
public final class Trace implements AutoCloseable {
  private final OutputStream out;
  private int solvers;
  private int current;
  private boolean closed;

  /**
   * Starts a trace on a stream, which it will close. A failed write is a {@link SolverException}.
   */
  public Trace(OutputStream out) {
    this.out = new BufferedOutputStream(out, 1 << 16);
    write(0, "p inccnf\n");
  }

  /** Ends the trace. What its solvers do later is not recorded. */
  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      try {
        out.close();
      } catch (IOException e) {
        throw failure(e);
      }
    }
  }

  synchronized Driver record(Driver driver, String signature) {
    current = ++solvers;
    write(current, "c new " + current + " " + signature.replaceAll("\\p{Cc}", " ").strip() + "\n");
    return new Recorder(driver, current);
  }

  private void write(int solver, String text, int... literals) {
    write(solver, text, literals, 0, literals.length);
  }

  private synchronized void write(int solver, String text, int[] literals, int offset, int length) {
    if (closed) {
      return;
    }
    try {
      out.write((solver == current ? text : "c use " + solver + "\n" + text).getBytes(UTF_8));
      current = solver;
      DimacsText.write(literals, offset, length, out);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static SolverException failure(IOException e) {
    return new SolverException("cannot write the trace: " + e.getMessage(), e);
  }

  private final class Recorder implements Driver {
    private final Driver driver;
    private final int id;

    Recorder(Driver driver, int id) {
      this.driver = driver;
      this.id = id;
    }

    @Override
    public void add(int[] literals, int offset, int length) {
      write(id, "", literals, offset, length);
      driver.add(literals, offset, length);
    }

    @Override
    public Result solve(int[] assumptions, int conflictBudget) {
      String budget = conflictBudget < 0 ? "" : "c budget " + conflictBudget + "\n";
      write(id, budget + "a ", Arrays.copyOf(assumptions, assumptions.length + 1));
      Result result = driver.solve(assumptions, conflictBudget);
      write(id, "c answer " + result.name().toLowerCase(Locale.ROOT) + "\n");
      return result;
    }

    @Override
    public void setPhases(int[] literals) {
      write(id, "c phases ", Arrays.copyOf(literals, literals.length + 1));
      driver.setPhases(literals);
    }

    @Override
    public void setSeed(int seed) {
      write(id, "c seed " + seed + "\n");
      driver.setSeed(seed);
    }

    @Override
    public boolean setOption(String name, String value) {
      boolean accepted = driver.setOption(name, value);
      if (accepted) {
        write(id, "c option " + name + "=" + value + "\n");
      }
      return accepted;
    }

    @Override
    public void release() {
      driver.release();
      write(id, "c close\n");
    }

    @Override
    public byte[] model(int variables) {
      return driver.model(variables);
    }

    @Override
    public boolean failed(int assumption) {
      return driver.failed(assumption);
    }

    @Override
    public void setInterrupted(boolean interrupted) {
      driver.setInterrupted(interrupted);
    }

    @Override
    public void setTerminate(@Nullable BooleanSupplier callback) {
      driver.setTerminate(callback);
    }

    @Override
    public void setLearn(int maxLength, @Nullable Consumer<int[]> callback) {
      driver.setLearn(maxLength, callback);
    }

    @Override
    public Statistics statistics() {
      return driver.statistics();
    }

    @Override
    public boolean traceProof(Path file) {
      return driver.traceProof(file);
    }

    @Override
    public boolean flushProof() {
      return driver.flushProof();
    }
  }
}
