package org.oscd.engine.layer.graph;

/** Picks bits out of an int without a branch, as the processor could not predict one. */
public final class Bits {
  /** At index 8b + k, the position of the k-th one of the byte b. */
  private static final byte[] IN_BYTE = new byte[256 * 8];

  static {
    for (int b = 0; b < 256; b++) {
      for (int rest = b, k = 0; rest != 0; rest &= rest - 1) {
        IN_BYTE[8 * b + k++] = (byte) Integer.numberOfTrailingZeros(rest);
      }
    }
  }

  private Bits() {}

  /**
   * Returns the position of the k-th one, counted from 0. For binary 11010 and k = 1, that is 3.
   */
  public static int nth(int bits, int k) {
    // Find the half that has it, and then the byte. A mask is all ones if it is the upper one.
    int below = Integer.bitCount(bits & 0xffff);
    int upper = (below - 1 - k) >> 31;
    int rest = k - (below & upper);
    int shift = 16 & upper;
    below = Integer.bitCount(bits >>> shift & 0xff);
    upper = (below - 1 - rest) >> 31;
    shift += 8 & upper;
    return shift + IN_BYTE[8 * (bits >>> shift & 0xff) + rest - (below & upper)];
  }

  /** Returns the position of the first one from a start on, going round after bit 31. */
  public static int firstFrom(int bits, int start) {
    return (Integer.numberOfTrailingZeros(Integer.rotateRight(bits, start)) + start) & 31;
  }
}
