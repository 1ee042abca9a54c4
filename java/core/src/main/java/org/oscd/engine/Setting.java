package org.oscd.engine;

import org.jspecify.annotations.Nullable;

/** A choice that only some engines take. Each is one constant, and equals only itself. */
public final class Setting<T> {
  private final String name;
  private final @Nullable T neutral;

  /** The name is that of its method in {@code Search}, and of its flag. */
  public Setting(String name) {
    this(name, null);
  }

  /** The neutral value asks for nothing, and every engine therefore accepts it. */
  public Setting(String name, @Nullable T neutral) {
    this.name = name;
    this.neutral = neutral;
  }

  @Nullable T neutral() {
    return neutral;
  }

  /** Returns how messages name this setting. The command line shows its flag in that place. */
  @Override
  public String toString() {
    return "the setting " + name;
  }
}
