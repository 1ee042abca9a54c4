package org.oscd.ipasir;

import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One solver of a {@link Backend}. {@link Solver} has already checked every argument and the order
 * of the calls, and calls an optional method only if the back end supports its {@link Feature}.
 */
interface Driver {
  /** Adds whole clauses, each ended by 0. */
  void add(int[] literals, int offset, int length);

  /** Solves under distinct assumptions. A negative budget is no limit. */
  Result solve(int[] assumptions, int conflictBudget);

  /** Returns the sign of each variable's value, indexed from 1. */
  byte[] model(int variables);

  boolean failed(int assumption);

  /**
   * Sets or clears the flag that stops a solve. This and {@link #statistics} are the only methods
   * that another thread may call while a solve runs.
   */
  void setInterrupted(boolean interrupted);

  void setTerminate(@Nullable BooleanSupplier callback);

  Statistics statistics();

  default void setLearn(int maxLength, @Nullable Consumer<int[]> callback) {
    throw new UnsupportedOperationException();
  }

  default void setPhases(int[] literals) {
    throw new UnsupportedOperationException();
  }

  default void setSeed(int seed) {
    throw new UnsupportedOperationException();
  }

  /** Returns false if the solver has no such option, or none with that value. */
  default boolean setOption(String name, String value) {
    throw new UnsupportedOperationException();
  }

  /** Returns false if the file cannot be opened. */
  default boolean traceProof(Path file) {
    throw new UnsupportedOperationException();
  }

  /** Returns false if part of the proof could not be written. */
  default boolean flushProof() {
    throw new UnsupportedOperationException();
  }

  /** Notes a text in the trace, if there is one. */
  default void comment(String text) {}

  void release();
}
