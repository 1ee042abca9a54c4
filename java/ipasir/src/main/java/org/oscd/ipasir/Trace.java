package org.oscd.ipasir;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.oscd.ipasir.dimacs.DimacsWriter;

/**
 * A record, as incremental CNF, of the calls to some solvers and of their answers. See {@link
 * SolverLibrary#recordedIn}. Instances are thread-safe.
 *
 * <p>After {@code p inccnf} come clauses as in DIMACS and, for each solve, {@code a}, its
 * assumptions and 0. All else is in comments, and is about the current solver:
 *
 * <pre>
 * p inccnf
 * c new 1 cadical-2.2.0    makes solver 1 the current one
 * c seed 7                 sets it up, as do 'c option NAME=VALUE' and 'c phases LITERALS 0'
 * c note TEXT              is for people; see {@link Solver#comment}
 * 1 -2 0
 * c budget 500             allows the next solve 500 conflicts
 * a 2 0
 * c new 2 cadical-2.2.0    comes from another thread
 * c use 1                  returns to solver 1
 * c answer satisfiable     or 'unsatisfiable' or 'unknown'
 * c close                  frees solver 1
 * </pre>
 */
public final class Trace implements AutoCloseable {
  private final OutputStream out;
  private final DimacsWriter writer;
  private int solvers;
  private int current;
  private boolean closed;

  /**
   * Starts a trace on a stream, which it will close. A failed write is a {@link SolverException}.
   */
  public Trace(OutputStream out) {
    this.out = out;
    writer = new DimacsWriter(out);
    write(0, "p inccnf\n");
  }

  /** Ends the trace. What its solvers do later is not recorded. */
  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      try (out) {
        writer.flush();
      } catch (IOException e) {
        throw failure(e);
      }
    }
  }

  synchronized Driver record(Driver driver, String signature) {
    current = ++solvers;
    write(current, DimacsWriter.comment("new " + current + " " + signature.strip()));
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
      writer.text(solver == current ? text : "c use " + solver + "\n" + text);
      current = solver;
      writer.literals(literals, offset, length);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static SolverException failure(IOException e) {
    return new SolverException("cannot write the trace: " + e.getMessage(), e);
  }

  /** A driver that writes each call down and passes it on. */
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
    public void comment(String text) {
      write(id, DimacsWriter.comment("note " + text));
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
