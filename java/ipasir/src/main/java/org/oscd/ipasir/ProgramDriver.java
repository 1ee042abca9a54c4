package org.oscd.ipasir;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.oscd.ipasir.dimacs.DimacsWriter;

/**
 * A program as a solver. The clauses gather in one DIMACS file, and each solve is a new process on
 * that file, with the assumptions as unit clauses at its end.
 */
final class ProgramDriver implements Driver {
  /** The bytes kept for the header. A comment fills what it does not need. */
  private static final int HEADER = 48;

  private static final long POLL_MILLIS = 10;
  private static final long TRIAL_NANOS = 5_000_000_000L;

  private final Program program;
  private final Workspace workspace;
  private final Path cnf;
  private final OutputStream clauseFile;
  private final DimacsWriter writer;
  private final Map<String, String> options = new LinkedHashMap<>();
  private int seed = -1;
  private int variables;
  private long clauses;
  private byte[] model = {};
  private @Nullable BooleanSupplier terminate;
  private volatile boolean interrupted;
  private volatile Statistics statistics = Statistics.NONE;

  ProgramDriver(Program program) {
    this.program = program;
    try {
      workspace = Workspace.open();
      cnf = workspace.file("formula.cnf");
      // Streams, as a thread's interrupt would close a channel.
      clauseFile = new FileOutputStream(cnf.toFile(), true);
      clauseFile.write(new byte[HEADER]);
      writer = new DimacsWriter(clauseFile);
    } catch (IOException e) {
      throw cannotRun(e);
    }
  }

  /** Says whether a program gets through a formula of one clause with these options. */
  static boolean works(Program program, Map<String, String> options) {
    ProgramDriver driver = new ProgramDriver(program);
    try {
      long start = System.nanoTime();
      driver.setTerminate(() -> System.nanoTime() - start > TRIAL_NANOS);
      driver.add(new int[] {1, 0}, 0, 2);
      driver.solve(new int[0], -1); // A failure without the options is not theirs.
      driver.options.putAll(options);
      try {
        driver.solve(new int[0], -1);
        return true;
      } catch (SolverException e) {
        return false;
      }
    } finally {
      driver.release();
    }
  }

  @Override
  public void add(int[] literals, int offset, int length) {
    for (int i = offset; i < offset + length; i++) {
      variables = Math.max(variables, Math.abs(literals[i]));
      clauses += literals[i] == 0 ? 1 : 0;
    }
    try {
      writer.literals(literals, offset, length);
    } catch (IOException e) {
      throw cannotRun(e);
    }
  }

  @Override
  public Result solve(int[] assumptions, int conflictBudget) {
    try (RandomAccessFile file = new RandomAccessFile(cnf.toFile(), "rw")) {
      writer.flush();
      long length = file.length();
      String header = "\n" + DimacsWriter.header(variables, clauses + assumptions.length);
      file.writeBytes("c" + " ".repeat(HEADER - 1 - header.length()) + header);
      for (int assumption : assumptions) {
        writer.literal(assumption);
        writer.literal(0);
      }
      writer.flush();
      Result result = run(conflictBudget);
      file.setLength(length);
      return result;
    } catch (IOException e) {
      if (Workspace.isShuttingDown()) {
        return Result.UNKNOWN;
      }
      throw cannotRun(e);
    }
  }

  private Result run(int budget) throws IOException {
    Path out = workspace.file("out");
    Path err = workspace.file("err");
    Path result = workspace.file("result");
    Files.deleteIfExists(result);
    Process process =
        workspace.start(program.command(options, seed, budget, cnf, result), out, err);
    boolean stopped = !finishes(process);
    workspace.stop();
    ProgramAnswer answer = new ProgramAnswer(out, result, err, variables);
    statistics = statistics.plus(answer.statistics());
    if (stopped) {
      return Result.UNKNOWN;
    }
    int code = process.exitValue();
    model = answer.model();
    Optional<Result> valid = answer.result(code, budget >= 0, cnf);
    if (valid.isEmpty() && !program.isTimeOut(code) && !wasStoppedWithUs(code)) {
      throw new SolverException("the solver " + program.signature() + " " + answer.complaint(code));
    }
    return valid.orElse(Result.UNKNOWN);
  }

  private boolean finishes(Process process) {
    try {
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        if (interrupted || (terminate != null && terminate.getAsBoolean())) {
          return false;
        }
      }
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** Ctrl-C, or a scheduler's SIGTERM, reaches the program too, and perhaps before Java reacts. */
  private boolean wasStoppedWithUs(int code) {
    int polls = code == 130 || code == 143 ? 50 : 0;
    while (!interrupted && !Workspace.isShuttingDown() && polls-- > 0) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
    }
    return interrupted || Workspace.isShuttingDown();
  }

  @Override
  public byte[] model(int variables) {
    return Arrays.copyOf(model, variables + 1);
  }

  /** A program does not say which unit clauses it needed. */
  @Override
  public boolean failed(int assumption) {
    return true;
  }

  @Override
  public void setInterrupted(boolean interrupted) {
    this.interrupted = interrupted;
  }

  @Override
  public void setTerminate(@Nullable BooleanSupplier callback) {
    terminate = callback;
  }

  @Override
  public void setSeed(int seed) {
    this.seed = seed % (1 << 30); // CaDiCaL refuses the largest ints.
  }

  @Override
  public boolean setOption(String name, String value) {
    boolean accepted = program.accepts(name, value);
    if (accepted) {
      options.put(name, value);
    }
    return accepted;
  }

  @Override
  public Statistics statistics() {
    return statistics;
  }

  @Override
  public void release() {
    try {
      clauseFile.close();
    } catch (IOException e) {
      throw cannotRun(e);
    } finally {
      workspace.close();
    }
  }

  private SolverException cannotRun(IOException e) {
    return new SolverException(
        "cannot run the solver "
            + program.signature()
            + " on a file in "
            + System.getProperty("java.io.tmpdir")
            + ": "
            + e.getMessage(),
        e);
  }
}
