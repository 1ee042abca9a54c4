package org.oscd.cnf;

import org.oscd.OscdException;
import org.oscd.io.Text;
import org.oscd.ipasir.dimacs.Cursor;

/** Lets the bridge's readers read a {@link Text}, and so any compression and encoding. */
public record TextCursor(Text text) implements Cursor {
  @Override
  public int peek() {
    return text.peek();
  }

  @Override
  public int next() {
    return text.next();
  }

  @Override
  public boolean isBlank(int c) {
    return Text.isBlank(c);
  }

  @Override
  public void skipBlanks() {
    text.skipBlanks();
  }

  @Override
  public OscdException error(String cause) {
    return text.error(cause);
  }
}
