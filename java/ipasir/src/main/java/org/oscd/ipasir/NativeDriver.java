package org.oscd.ipasir;

import com.sun.jna.Pointer;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A native solver, driven through the shim. */
final class NativeDriver implements Driver {
  /**
   * Clauses go to the shim in pieces of this many literals, because JNA copies the whole of an
   * array in and out at each call. At 64 kB a piece stays in the processor's cache; it is untuned.
   */
  private static final int CHUNK = 1 << 14;

  /** What the shim returns for a C++ exception. */
  private static final int THREW = Integer.MIN_VALUE;

  private final Pointer session;
  private final String signature;

  // The garbage collector cannot see native pointers to a callback, so these fields keep it alive.
  private Shim.@Nullable Terminate terminate;
  private Shim.@Nullable Learn learn;

  NativeDriver(Pointer library, String signature) {
    Pointer created = Shim.shim_new(library);
    if (created == null) {
      throw new SolverException(signature + " could not create a solver");
    }
    this.session = created;
    this.signature = signature;
  }

  @Override
  public void add(int[] literals, int offset, int length) {
    int[] chunk = new int[Math.min(CHUNK, length)];
    for (int done = 0; done < length; done += chunk.length) {
      int count = Math.min(chunk.length, length - done);
      System.arraycopy(literals, offset + done, chunk, 0, count);
      checked(Shim.shim_add(session, chunk, count));
    }
  }

  @Override
  public Result solve(int[] assumptions, int conflictBudget) {
    checked(Shim.shim_assume(session, assumptions, assumptions.length));
    int code = checked(Shim.shim_solve(session, conflictBudget));
    return switch (code) {
      case 10 -> Result.SATISFIABLE;
      case 20 -> Result.UNSATISFIABLE;
      case 0 -> Result.UNKNOWN;
      default ->
          throw new SolverException(
              signature + " answered " + code + ", which IPASIR does not allow");
    };
  }

  @Override
  public byte[] model(int variables) {
    byte[] signs = new byte[variables + 1];
    checked(Shim.shim_model(session, signs, variables));
    return signs;
  }

  @Override
  public boolean failed(int assumption) {
    return checked(Shim.shim_failed(session, assumption)) != 0;
  }

  @Override
  public void setInterrupted(boolean interrupted) {
    Shim.shim_set_interrupted(session, interrupted ? 1 : 0);
  }

  @Override
  public void setTerminate(@Nullable BooleanSupplier callback) {
    terminate = callback == null ? null : () -> callback.getAsBoolean() ? 1 : 0;
    Shim.shim_set_terminate(session, terminate);
  }

  @Override
  public void setLearn(int maxLength, @Nullable Consumer<int[]> callback) {
    learn =
        callback == null
            ? null
            : (clause, length) -> callback.accept(clause.getIntArray(0, length));
    checked(Shim.shim_set_learn(session, maxLength, learn));
  }

  @Override
  public void setPhases(int[] literals) {
    checked(Shim.shim_set_phases(session, literals, literals.length));
  }

  @Override
  public void setSeed(int seed) {
    checked(Shim.shim_set_seed(session, seed));
  }

  @Override
  public boolean setOption(String name, String value) {
    String number = value.equals("true") ? "1" : value.equals("false") ? "0" : value;
    return number.matches("-?\\d*\\.?\\d+([eE]-?\\d+)?")
        && checked(Shim.shim_set_option(session, name, Double.parseDouble(number))) != 0;
  }

  @Override
  public Statistics statistics() {
    long[] counts = new long[3];
    Shim.shim_statistics(session, counts);
    return Statistics.of(counts[0], counts[1], counts[2]);
  }

  @Override
  public boolean traceProof(Path file) {
    return checked(Shim.shim_trace_proof(session, file.toAbsolutePath().toString())) != 0;
  }

  @Override
  public boolean flushProof() {
    return Shim.shim_flush_proof(session) > 0;
  }

  @Override
  public void release() {
    Shim.shim_release(session);
  }

  private int checked(int status) {
    if (status == THREW) {
      throw new SolverException(
          signature
              + " failed, most likely for lack of memory; free some or try a smaller problem");
    }
    return status;
  }
}
