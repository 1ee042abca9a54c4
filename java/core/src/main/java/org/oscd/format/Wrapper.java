package org.oscd.format;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.io.Text;

/** Finds the family in an object around it: the nested list with the most numbers. */
final class Wrapper {
  private static final int MAX_DEPTH = 16;

  private record Field(
      String key, long size, @Nullable Choice choice, @Nullable OscdException fault) {}

  private final Text text;
  private @Nullable Field largest;

  /** The largest of the other fields. */
  private @Nullable Field rival;

  Wrapper(Text text) {
    this.text = text;
  }

  /** Reads an object from just after its opening bracket. */
  void read(char closer, int depth) {
    if (depth > MAX_DEPTH) {
      throw text.error("unclear nesting: this is deeper than the limit");
    }
    Fields.read(text, closer, key -> field(key, depth));
  }

  private void field(String key, int depth) {
    ItemScanner scanner = new ItemScanner(text);
    char closer = scanner.enter();
    if (closer == '}' ? Fields.startsHere(text) : closer == ')' && key.equals("rec")) {
      read(closer, depth + 1);
      return;
    }
    Field field;
    try {
      scanner.bracketed(closer, 0);
      field = new Field(key, scanner.size(), FamilyParser.choose(text, scanner), null);
    } catch (OscdException e) {
      if (e.getCause() != null || !scanner.skipRest()) {
        throw e;
      }
      field = new Field(key, scanner.size(), null, e);
    }
    if (scanner.isNested() && field.size() > 0) {
      keep(field);
    }
  }

  private void keep(Field field) {
    Field other = field;
    if (largest == null || field.size() > largest.size()) {
      other = largest;
      largest = field;
    }
    if (other != null && (rival == null || other.size() > rival.size())) {
      rival = other;
    }
  }

  Choice choice() {
    if (largest == null) {
      throw text.error("there is no family here: no field of the object is a nested list of sets");
    } else if (rival != null && 2 * rival.size() >= largest.size()) {
      throw text.error(
          "this is ambiguous: the family could be the field '"
              + largest.key()
              + "' or the field '"
              + rival.key()
              + "'; give one list of decompositions");
    } else if (largest.fault() != null) {
      throw largest.fault();
    }
    return requireNonNull(largest.choice());
  }
}
