package org.oscd.engine.layer.graph;

/**
 * Looks up many array cells at once. The tables of a large layer do not fit in the processor's
 * caches, so a lookup takes as long as hundreds of instructions. But a loop that does nothing else
 * has dozens of lookups under way together. That is why the hot code works on batches, in one loop
 * for each kind of lookup.
 */
public final class Gather {
  private Gather() {}

  /** Copies the cells at the first so many indices. The indices may be overwritten by them. */
  public static void ints(int[] cells, int[] indices, int count, int[] out) {
    for (int k = 0; k < count; k++) {
      out[k] = cells[indices[k]];
    }
  }

  /** Does the same for an array of bytes. */
  public static void bytes(byte[] cells, int[] indices, int count, int[] out) {
    for (int k = 0; k < count; k++) {
      out[k] = cells[indices[k]];
    }
  }
}
