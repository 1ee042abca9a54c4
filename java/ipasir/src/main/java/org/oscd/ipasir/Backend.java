package org.oscd.ipasir;

/** What stands behind a {@link SolverLibrary}: Sat4j, a native library or a program. */
interface Backend {
  String signature();

  /** See {@link SolverLibrary#version}. */
  default String version() {
    return signature();
  }

  boolean supports(Feature feature);

  default boolean isInterruptible() {
    return true;
  }

  Driver newDriver();
}
