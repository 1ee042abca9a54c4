package org.oscd.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.oscd.OscdException;

/**
 * Refuses a search whose settings are out of range or do not fit together. It keeps the names of
 * those settings apart from the rest of its message, so that a program can show them as its users
 * know them.
 */
public final class SettingException extends OscdException {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial") // Each part is a string, a number or an enum constant.
  private final Object[] parts;

  /** The message is the parts one after another. Those that are settings are named as such. */
  SettingException(Object... parts) {
    super(join(parts, name -> "the setting " + name));
    this.parts = parts.clone();
  }

  static void throwIf(boolean wrong, Object... parts) {
    if (wrong) {
      throw new SettingException(parts);
    }
  }

  /** Returns the settings that the message names, such as "rotate" for {@link Search#rotate}. */
  public List<String> settings() {
    return Arrays.stream(parts).filter(Setting.class::isInstance).map(String::valueOf).toList();
  }

  /**
   * Returns the message with each setting's name spelled anew, as by {@code name -> "--" + name}.
   */
  public String getMessage(UnaryOperator<String> spelling) {
    return join(parts, spelling);
  }

  private static String join(Object[] parts, UnaryOperator<String> spelling) {
    return Arrays.stream(parts)
        .map(part -> part instanceof Setting ? spelling.apply(part.toString()) : part.toString())
        .collect(Collectors.joining());
  }
}
