package org.oscd.format.guess;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A part of a text, before anyone knows whether it is an element, a set, a chain or more. */
sealed interface Item {
  /** Returns where in the text it starts. */
  int at();

  /** A number, a name or a string, without its quotes. */
  record Word(int at, String text, boolean quoted) implements Item {
    boolean isDigits() {
      return isAllFrom('0', '9');
    }

    boolean isAllFrom(char first, char last) {
      for (int i = 0; i < text.length(); i++) {
        if (text.charAt(i) < first || text.charAt(i) > last) {
          return false;
        }
      }
      return !text.isEmpty();
    }

    /** Says whether these are digits as a program prints a number: bare, with no leading 0. */
    boolean isNumeral() {
      return !quoted && isDigits() && (text.length() == 1 || text.charAt(0) != '0');
    }

    /** Returns the value of a numeral of at most nine digits, or else -1. */
    int number() {
      return isNumeral() && text.length() <= 9 ? Integer.parseInt(text) : -1;
    }

    /** Returns the start of the word in quotes, for a message. */
    @Override
    public String toString() {
      return "'" + text.substring(0, Math.min(text.length(), 40)) + "'";
    }
  }

  /** A value under a name, as in a JSON object. */
  record Field(int at, String key, Item value) implements Item {}

  /**
   * The items in a pair of brackets. If some are fields, it is an object, and else a list.
   *
   * @param hadObjects whether a list, or a list in it, has had objects replaced by their own lists
   */
  record Group(int at, List<Item> items, boolean hadObjects) implements Item {
    Group(int at, List<? extends Item> items) {
      this(at, List.copyOf(items), false);
    }
  }

  default boolean isObject() {
    for (Item item : items()) {
      if (item instanceof Field) {
        return true;
      }
    }
    return false;
  }

  /** Returns the items in a group, and none for anything else. */
  default List<Item> items() {
    return List.of();
  }

  /** Returns a list itself, or the lists in an object and the objects in it, with their keys. */
  default Stream<Field> lists(String key) {
    if (this instanceof Field field) {
      return field.value.lists(field.key);
    }
    return isObject()
        ? items().stream().flatMap(item -> item.lists(key))
        : this instanceof Group ? Stream.of(new Field(at(), key, this)) : Stream.empty();
  }

  /** Returns all words in a list and the lists in it. */
  default Stream<Word> words() {
    return Stream.of(this).mapMulti(Item::forEachWord);
  }

  private void forEachWord(Consumer<Word> action) {
    if (this instanceof Word word) {
      action.accept(word);
    }
    items().forEach(item -> item.forEachWord(action));
  }

  /** Returns the lists around the first word, from the inside out; none if there is no word. */
  default List<Item> aroundFirstWord() {
    for (Item item : items()) {
      List<Item> around = item.aroundFirstWord();
      if (item instanceof Word || !around.isEmpty()) {
        return Stream.concat(around.stream(), Stream.of(this)).toList();
      }
    }
    return List.of();
  }
}
