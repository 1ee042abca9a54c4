package org.oscd.cli;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.catalogue.Catalogue;

/**
 * A set as a user has typed it.
 *
 * @param listed whether its elements were listed, as in {1,3,5}, and not given as a bitstring
 */
record TypedSet(String bitstring, boolean listed) {
  /**
   * Reads a set from one or more arguments. Several are elements, because bash and zsh turn an
   * unquoted {1,3,5} into the three arguments 1 3 5.
   */
  static TypedSet parse(List<String> arguments, @Nullable Integer n) {
    String text = String.join(" ", arguments).strip();
    if (n != null && (n < 1 || n > Catalogue.MAX_DIMENSION)) {
      throw new OscdException("-n takes 1 to " + Catalogue.MAX_DIMENSION + ", not " + n);
    } else if (text.matches("[01]+")) {
      if (n != null && n != text.length()) {
        throw new OscdException(
            "a bitstring of Q_" + n + " has " + n + " characters, but this has " + text.length());
      }
      return new TypedSet(text, false);
    } else if (!text.matches("\\{[\\d, ]*}|\\[[\\d, ]*]|\\d+[, ][\\d, ]*")) {
      throw new OscdException(
          "'" + text + "' is neither a set such as {1,3,5} nor a bitstring such as 101010");
    } else if (n == null) {
      throw new OscdException("a set such as {1,3,5} does not tell the dimension; give it with -n");
    }
    char[] bits = "0".repeat(n).toCharArray();
    for (String number : text.split("\\D+", -1)) {
      if (number.isEmpty()) {
        continue;
      }
      if (!number.matches("[1-9]\\d{0,8}") || Integer.parseInt(number) > n) {
        throw new OscdException("the elements of Q_" + n + " are 1 to " + n + ", not " + number);
      }
      bits[Integer.parseInt(number) - 1] = '1';
    }
    return new TypedSet(new String(bits), true);
  }

  /** Writes another set of the cube, given as a bitstring, in the way that this one was typed. */
  String spellAlike(String bits) {
    if (!listed) {
      return bits;
    }
    return IntStream.rangeClosed(1, bits.length())
        .filter(element -> bits.charAt(element - 1) == '1')
        .mapToObj(String::valueOf)
        .collect(Collectors.joining(",", "{", "}"));
  }
}
