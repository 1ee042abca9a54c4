package org.oscd.ipasir;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * The functions of the shim, our small C++ library in {@code native/shim} that stands between Java
 * and every native solver. {@link Natives} binds them by JNA's direct mapping.
 */
final class Shim {
  interface Terminate extends Callback {
    int invoke();
  }

  interface Learn extends Callback {
    void invoke(Pointer clause, int length);
  }

  private Shim() {}

  static native @Nullable Pointer shim_open(String path, byte[] error, int errorSize);

  static native String shim_signature(Pointer library);

  static native int shim_features(Pointer library);

  static native @Nullable Pointer shim_new(Pointer library);

  static native void shim_release(Pointer session);

  static native int shim_add(Pointer session, int[] literals, int count);

  static native int shim_assume(Pointer session, int[] literals, int count);

  static native int shim_set_phases(Pointer session, int[] literals, int count);

  static native int shim_solve(Pointer session, int conflictBudget);

  static native int shim_model(Pointer session, byte[] signs, int variables);

  static native int shim_failed(Pointer session, int literal);

  static native void shim_set_interrupted(Pointer session, int interrupted);

  static native void shim_set_terminate(Pointer session, @Nullable Terminate callback);

  static native int shim_set_learn(Pointer session, int maxLength, @Nullable Learn callback);

  static native int shim_set_seed(Pointer session, int seed);

  static native int shim_set_option(Pointer session, String name, double value);

  static native void shim_statistics(Pointer session, long[] counts);

  static native int shim_trace_proof(Pointer session, String path);

  static native int shim_flush_proof(Pointer session);

  static native int shim_divert_stdout();

  static native void shim_restore_stdout(int saved);

  static native @Nullable String shim_write(int descriptor, byte[] bytes, int count);
}
