package org.oscd.ipasir;

import static org.oscd.ipasir.ProgramAnswer.SIGNALLED;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.oscd.ipasir.dimacs.DimacsWriter;
import org.oscd.ipasir.process.ProcessMeter;
import org.oscd.ipasir.process.Workspace;

/**
 * A program as a solver. The clauses gather in one DIMACS file, and each solve is a new process on
 * that file, with the assumptions as unit clauses at its end.
 */
final class ProgramDriver implements Driver {
  /**
   * The file starts with this many bytes for the header, which is rewritten before each solve. A
   * comment of spaces fills what the header does not need.
   */
  private static final int HEADER = 48;

  /** A trial takes milliseconds. This limit only keeps a program that hangs from hanging us. */
  private static final Duration TRIAL = Duration.ofSeconds(5);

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
  private Optional<String> version = Optional.empty();
  private @Nullable BooleanSupplier terminate;
  private volatile boolean interrupted;
  private volatile Statistics statistics = Statistics.NONE;

  ProgramDriver(Program program) {
    this.program = program;
    try {
      workspace = Workspace.open();
      cnf = workspace.file("formula.cnf");
      // Files.newOutputStream would make a channel, which an interrupt of the thread closes.
      clauseFile = new FileOutputStream(cnf.toFile(), true);
      clauseFile.write(new byte[HEADER]);
      writer = new DimacsWriter(clauseFile);
    } catch (IOException e) {
      throw cannotRun(e);
    }
  }

  /** Says whether a program gets through a formula of one clause with these options. */
  static boolean works(Program program, Map<String, String> options) {
    // If the program fails even without the options, that failure is thrown to the user.
    tryOut(program, Map.of());
    try {
      tryOut(program, options);
      return true;
    } catch (SolverException e) {
      return false;
    }
  }

  /** Returns the version that a program prints when it solves a formula of one clause. */
  static Optional<String> printedVersion(Program program) {
    try {
      return tryOut(program, Map.of()).version;
    } catch (SolverException e) {
      return Optional.empty();
    }
  }

  private static ProgramDriver tryOut(Program program, Map<String, String> options) {
    ProgramDriver driver = new ProgramDriver(program);
    try {
      long start = System.nanoTime();
      driver.setTerminate(() -> System.nanoTime() - start > TRIAL.toNanos());
      driver.options.putAll(options);
      driver.add(new int[] {1, 0}, 0, 2);
      driver.solve(new int[0], -1);
      return driver;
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
    } catch (IOException | UncheckedIOException e) {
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
    ProgramOutput output = new ProgramOutput(out, result);
    ProgramAnswer answer = new ProgramAnswer(output, new ProgramOutput(err), variables);
    statistics = statistics.plus(output.statistics());
    version = output.version();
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

  /** Waits for the program, and says whether it ended by itself. */
  private boolean finishes(Process process) {
    ProcessMeter meter = new ProcessMeter(process);
    try {
      return meter.await(() -> interrupted || (terminate != null && terminate.getAsBoolean()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    } finally {
      workspace.stop();
      program.count(new ProgramUsage(meter.cpuTime(), meter.peakBytes()));
    }
  }

  /**
   * Says whether the program ended because we are being stopped. Ctrl-C, or a scheduler's TERM,
   * reaches both of us and may reach it first, so after those signals Java gets half a second.
   */
  private boolean wasStoppedWithUs(int code) {
    int millis = code == SIGNALLED + 2 || code == SIGNALLED + 15 ? 500 : 0;
    while (!interrupted && !Workspace.isShuttingDown() && millis-- > 0) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
    }
    return interrupted || Workspace.isShuttingDown();
  }

  @Override
  public byte[] model(int variables) {
    return Arrays.copyOf(model, variables + 1);
  }

  /** A program does not say which unit clauses it needed, so all assumptions count as failed. */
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

  private SolverException cannotRun(Exception e) {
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
