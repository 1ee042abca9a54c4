package org.oscd.format.guess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.oscd.cube.Cube;
import org.oscd.format.guess.Item.Group;
import org.oscd.format.guess.Item.Word;
import org.oscd.format.strict.Limits;

/**
 * A way to write a set.
 *
 * @param name what follows "sets as" in a message
 * @param brackets 1 if a set is a list of words, and 0 if it is one word
 * @param n the dimension that the notation itself shows, or else 0
 * @param toSet gives the set that an item stands for, or throws a {@link Misfit}
 */
record Notation(String name, int brackets, Trust trust, int n, ToIntFunction<Item> toSet) {
  /** How far a text that fits a notation is believed to be meant so. */
  enum Trust {
    /** Nothing else can be meant. */
    CERTAIN,
    /** It is believed if no other notation fits. */
    LIKELY,
    /** Almost any numbers or names fit, so it is believed only if they make up a cube. */
    DOUBTFUL
  }

  /**
   * Returns the notations that are worth trying for the words of a text, bitstrings first.
   *
   * @param firstLength the number of items in the list that holds the first word
   */
  static List<Notation> candidates(List<Word> words, int firstLength) {
    List<Notation> all = new ArrayList<>(List.of(bitstrings(words.get(0))));
    if (words.stream().anyMatch(Word::isNumeral)) {
      // Elements and numbered sets count from 0 if that occurs anywhere, and else from 1.
      int origin = words.stream().anyMatch(word -> word.text().equals("0")) ? 0 : 1;
      int longest = words.stream().mapToInt(word -> word.text().length()).max().orElseThrow();
      Notation digits = rows("rows of one-digit elements", "123456789");
      all.addAll(List.of(elements(origin), vectors(firstLength), numbers(origin), digits));
      if (longest > 1) {
        all.addAll(List.of(inBrackets(digits), stripped(longest)));
      }
    } else {
      Notation letters = rows("rows of letters", letters(words));
      all.addAll(List.of(names(words), letters, inBrackets(letters)));
    }
    return all;
  }

  /** As 0110 for {2, 3}. A bare 0 or 1 may as well be an element, or part of a vector. */
  private static Notation bitstrings(Word first) {
    int n = first.text().length();
    boolean certain = first.quoted() ? first.isDigits() : n > 1 && first.isAllFrom('0', '1');
    return new Notation(
        "bitstrings",
        0,
        certain ? Trust.CERTAIN : Trust.DOUBTFUL,
        n,
        item -> {
          int set = bits(item);
          int length = word(item).text().length();
          if (length != n) {
            throw new Misfit(
                item,
                "mixed lengths: this bitstring has "
                    + length
                    + " characters, but the first has "
                    + n);
          }
          return set;
        });
  }

  /** As 110 for the bitstring 0110, which is what a spreadsheet makes of it. */
  private static Notation stripped(int n) {
    return new Notation(
        "bitstrings without their leading zeros",
        0,
        Trust.DOUBTFUL,
        n,
        item -> {
          require(word(item).isNumeral(), item, "this has leading zeros, which others lack");
          return bits(item) << (n - word(item).text().length());
        });
  }

  /** As 6 for {2, 3}; or as 7, where the numbers start at 1. */
  private static Notation numbers(int origin) {
    return new Notation(
        "numbers" + (origin == 0 ? "" : " from 1") + ", in which element i counts 2^(i-1)",
        0,
        Trust.DOUBTFUL,
        0,
        item -> number(item, origin, Cube.full(Cube.MAX_DIMENSION)));
  }

  /** As 23 or bc for {2, 3}, given the characters of all elements. The empty set is 0, '' or {}. */
  private static Notation rows(String name, String alphabet) {
    return new Notation(
        name,
        0,
        Trust.DOUBTFUL,
        0,
        item -> {
          boolean empty = item instanceof Group ? item.items().isEmpty() : word(item).number() == 0;
          int set = 0;
          for (char c : empty ? new char[0] : word(item).text().toCharArray()) {
            set = with(set, alphabet.indexOf(c), item);
          }
          return set;
        });
  }

  private static String letters(List<Word> words) {
    return words.stream()
        .flatMapToInt(word -> word.text().chars())
        .filter(Character::isLetter)
        .distinct()
        .sorted()
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  /** As {23} for {2, 3}. */
  private static Notation inBrackets(Notation rows) {
    return new Notation(
        rows.name + " in brackets",
        1,
        Trust.DOUBTFUL,
        0,
        item -> rows.toSet.applyAsInt(list(item).size() == 1 ? word(list(item).get(0)) : item));
  }

  /** As {2, 3}; or as {1, 2}, where the elements count from 0. */
  private static Notation elements(int origin) {
    return listsOf(
        "lists of elements" + (origin == 0 ? " that count from 0" : ""),
        Trust.LIKELY,
        item -> number(item, origin, Cube.MAX_DIMENSION - 1));
  }

  /**
   * As {'b', 'c'} or {x2, x3}. The names are numbered by their length, and then by the alphabet.
   */
  private static Notation names(List<Word> words) {
    List<String> names =
        words.stream()
            .map(Word::text)
            .distinct()
            .limit(Cube.MAX_DIMENSION + 1)
            .sorted(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
            .toList();
    return listsOf(
        "lists of the elements " + String.join(", ", names) + ", numbered in that order",
        Trust.DOUBTFUL,
        item -> names.indexOf(word(item).text()));
  }

  /** Sets as lists of items, each of which gives its element's bit. */
  private static Notation listsOf(String name, Trust trust, ToIntFunction<Item> toBit) {
    return new Notation(
        name,
        1,
        trust,
        0,
        item -> {
          int set = 0;
          for (Item element : list(item)) {
            set = with(set, toBit.applyAsInt(element), element);
          }
          return set;
        });
  }

  /** As (0, 1, 1, 0) for {2, 3}, with vectors of this length. */
  private static Notation vectors(int n) {
    return new Notation(
        "vectors of 0s and 1s",
        1,
        Trust.LIKELY,
        n,
        item -> {
          require(list(item).size() == n, item, "these vectors of 0s and 1s have mixed lengths");
          int set = 0;
          for (int i = 0; i < n; i++) {
            int bit = word(list(item).get(i)).number();
            require(bit == 0 || bit == 1, list(item).get(i), "this vector has more than 0s and 1s");
            set |= bit << i;
          }
          return set;
        });
  }

  private static int bits(Item item) {
    Word word = word(item);
    if (!word.isAllFrom('0', '1')) {
      throw new Misfit(item, "expected a bitstring of 0s and 1s, but found " + word);
    } else if (word.text().length() > Cube.MAX_DIMENSION) {
      throw new Misfit(item, "this bitstring is longer than " + Limits.DIMENSION);
    }
    return Integer.reverse(Integer.parseInt(word.text(), 2))
        >>> (Integer.SIZE - word.text().length());
  }

  /** Returns a number less its origin, which must leave at most so much. */
  private static int number(Item item, int origin, int most) {
    Word word = word(item);
    if (!word.isNumeral()) {
      throw new Misfit(item, "expected a whole number, but found " + word);
    } else if (word.number() < 0 || word.number() - origin > most) {
      throw new Misfit(item, word + " is past " + Limits.DIMENSION);
    }
    return word.number() - origin;
  }

  private static int with(int set, int bit, Item item) {
    if (bit < 0 || bit >= Cube.MAX_DIMENSION) {
      throw new Misfit(
          item,
          "expected a set of at most " + Cube.MAX_DIMENSION + " elements, but found " + word(item));
    }
    require((set >> bit & 1) == 0, item, "this set has a repeated element");
    return set | 1 << bit;
  }

  private static Word word(Item item) {
    if (item instanceof Word word) {
      return word;
    }
    throw Misfit.nesting(item, "lists are mixed with bitstrings or numbers");
  }

  /** Returns the items of what must be a list. */
  static List<Item> list(Item item) {
    if (item instanceof Word word) {
      throw word.isDigits()
          ? Misfit.nesting(item, "this is not as deep as the items before it")
          : new Misfit(item, "expected a set or a list, but found " + word);
    }
    return item.items();
  }

  private static void require(boolean condition, Item item, String why) {
    if (!condition) {
      throw new Misfit(item, why);
    }
  }
}
