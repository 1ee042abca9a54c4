package org.oscd.machine;

import org.oscd.OscdException;

/** Refuses work that would not fit in memory, before it starts. */
public final class Heap {
  private Heap() {}

  /** Returns the most bytes that this JVM may hold. */
  public static long limit() {
    return Runtime.getRuntime().maxMemory();
  }

  /** Throws an {@link OscdException} with the estimate if that is past the limit. */
  public static void require(long bytes, String task) {
    require(bytes, limit(), task);
  }

  static void require(long bytes, long limit, String task) {
    if (bytes > limit) {
      long megabytes = (bytes >> 20) + 1;
      throw new OscdException(
          task
              + " needs about "
              + megabytes
              + " MB of memory, but Java may use "
              + (limit >> 20)
              + " MB. If the machine has more, set OSCD_JAVA_OPTS=-Xmx"
              + (megabytes + megabytes / 4)
              + "m");
    }
  }
}
