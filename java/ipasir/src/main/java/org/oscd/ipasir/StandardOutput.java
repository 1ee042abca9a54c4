package org.oscd.ipasir;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The process's standard output, for a program whose output is data. A native solver may print
 * whatever it likes, even while it is loaded or when the process ends.
 */
public final class StandardOutput extends OutputStream {
  private static @Nullable StandardOutput claimed;
  private static boolean hasNativeCode;

  private final OutputStream direct = new FileOutputStream(FileDescriptor.out);

  /** A private copy of the real standard output once descriptor 1 is diverted, and -1 before. */
  private int descriptor = -1;

  private StandardOutput() {}

  /**
   * Returns an unbuffered stream that alone reaches standard output once any native solver is
   * loaded. From then on, what others print there, {@link System#out} included, goes to standard
   * error.
   */
  public static synchronized OutputStream claim() {
    if (claimed == null) {
      claimed = new StandardOutput();
      if (hasNativeCode) {
        claimed.divert();
      }
    }
    return claimed;
  }

  /**
   * Diverts a claimed output. It is called once, after the shim is loaded and before any solver.
   */
  static synchronized void shield() {
    hasNativeCode = true;
    if (claimed != null) {
      claimed.divert();
    }
  }

  private synchronized void divert() {
    descriptor = Shim.shim_divert_stdout();
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    if (descriptor < 0) {
      direct.write(bytes, offset, length);
      return;
    }
    String failure =
        Shim.shim_write(descriptor, Arrays.copyOfRange(bytes, offset, offset + length), length);
    if (failure != null) {
      throw new IOException(failure);
    }
  }
}
