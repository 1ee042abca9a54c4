package org.oscd.ipasir;

import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One back end's solver. {@link Solver} has checked every argument, state and feature. */
interface Driver {
  /** Adds whole clauses, each ended by 0. */
  void add(int[] literals, int offset, int length);

  /** Solves under distinct assumptions. A negative budget is no limit. */
  Result solve(int[] assumptions, int conflictBudget);

  /** Returns the sign of each variable's value, indexed from 1. */
  byte[] model(int variables);

  boolean failed(int assumption);

  /** Sets the flag that stops a solve. The only call that may overlap one. */
  void setInterrupted(boolean interrupted);

  void setTerminate(@Nullable BooleanSupplier callback);

  void setLearn(int maxLength, @Nullable Consumer<int[]> callback);

  void setPhases(int[] literals);

  default void setSeed(int seed) {
    throw new UnsupportedOperationException();
  }

  default boolean setOption(String name, int value) {
    throw new UnsupportedOperationException();
  }

  default boolean traceProof(Path file) {
    throw new UnsupportedOperationException();
  }

  default boolean flushProof() {
    throw new UnsupportedOperationException();
  }

  void release();
}
