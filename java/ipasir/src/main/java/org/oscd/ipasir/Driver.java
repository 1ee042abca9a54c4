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

  /** Sets the flag that stops a solve. Only this and {@link #statistics} may overlap one. */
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

  default boolean traceProof(Path file) {
    throw new UnsupportedOperationException();
  }

  default boolean flushProof() {
    throw new UnsupportedOperationException();
  }

  /** Notes a text in the trace, if there is one. */
  default void comment(String text) {}

  void release();
}
