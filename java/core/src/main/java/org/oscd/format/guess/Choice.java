package org.oscd.format.guess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.oscd.format.guess.Item.Group;
import org.oscd.format.guess.Item.Word;
import org.oscd.format.guess.Notation.Trust;
import org.oscd.format.guess.Reading.Shape;

/**
 * The reading that a text is taken to mean. For example, [[[0, 1, 3], [2]]] fits two notations: it
 * is an SCD of Q_2 with numbered sets, or one chain of Q_4 with the sets {0, 1, 3} and {2}. Only
 * the first makes up a whole cube, so that is chosen.
 *
 * @param inferred whether the text left room for another reading, so that the user is told of this
 */
record Choice(Reading reading, boolean inferred) {
  static final String NO_FAMILY = "there is no family here: no set with an element was found";

  /** The shapes of a text, by the number of brackets around a set. */
  private static final List<Shape> SHAPES =
      List.of(Shape.SETS, Shape.CHAINS, Shape.MEMBERS, Shape.FAMILY);

  /** Tries each notation on the paragraphs of an outline. */
  static Choice of(Source source, Group paragraphs) {
    List<Word> words = paragraphs.words().toList();
    if (words.isEmpty()) {
      throw source.errorAtEnd(NO_FAMILY);
    }
    for (Word word : words) {
      if (word.text().startsWith("..") || word.text().equals("\u2026")) {
        throw source.error(
            word.at(), "dots stand for items that are left out; print the whole list");
      }
    }
    // Three of the groups around the first word are its line, its paragraph and the whole text.
    List<Item> around = paragraphs.aroundFirstWord();
    List<Notation> notations = Notation.candidates(words, around.get(0).items().size());
    List<Reading> readings = new ArrayList<>();
    List<Misfit> misfits = new ArrayList<>();
    for (Notation notation : notations) {
      int depth = around.size() - 3 - notation.brackets();
      try {
        if (depth >= SHAPES.size()) {
          throw Misfit.nesting(around.get(0), "this is deeper than the limit");
        } else if (depth >= 0) {
          Reading reading = Reading.of(paragraphs, SHAPES.get(depth), notation);
          if (notation.trust() == Trust.CERTAIN) {
            return new Choice(reading, false).checked(source, paragraphs);
          } else if (readings.stream().noneMatch(each -> each.family().equals(reading.family()))) {
            readings.add(reading);
          }
        }
      } catch (Misfit misfit) {
        misfits.add(misfit);
      }
    }
    Optional<Choice> choice = among(source, readings);
    if (choice.isPresent()) {
      return choice.get().checked(source, paragraphs);
    } else if (notations.get(0).trust() == Trust.CERTAIN || readings.isEmpty()) {
      // What began as bitstrings is explained as such; else by the notation that fitted longest.
      Misfit misfit =
          notations.get(0).trust() == Trust.CERTAIN
              ? misfits.get(0)
              : misfits.stream().max(Comparator.comparingInt(each -> each.at)).orElseThrow();
      throw source.error(misfit.at, misfit.why);
    }
    throw source.errorAtEnd(
        "the sets do not make up a whole cube, each once, when this is read "
            + names(readings)
            + "; one may be missing or repeated, and written as quoted bitstrings they would show"
            + " which");
  }

  /**
   * Takes the only reading if its notation is a likely one. Otherwise it takes the one in which all
   * members are whole cubes or, failing that, some. Any 0 and 1 make up Q_1, so there some are not
   * enough.
   */
  private static Optional<Choice> among(Source source, List<Reading> readings) {
    if (readings.size() == 1 && readings.get(0).notation().trust() == Trust.LIKELY) {
      Reading only = readings.get(0);
      return Optional.of(new Choice(only, only.shape() == Shape.MEMBERS || !only.isWhole()));
    }
    List<Reading> whole = readings.stream().filter(Reading::isWhole).toList();
    if (whole.isEmpty()) {
      whole =
          readings.stream()
              .filter(each -> each.wholeMembers() > 0 && each.family().n() > 1)
              .toList();
    }
    if (whole.size() > 1) {
      throw source.errorAtEnd(
          "this is ambiguous: the sets make up a whole cube whether it is read "
              + names(whole)
              + "; write them as quoted bitstrings");
    }
    return whole.stream().findFirst().map(reading -> new Choice(reading, true));
  }

  /** An object in a list may have had other lists than chains, which would give a false verdict. */
  private Choice checked(Source source, Group paragraphs) {
    List<Item> outermost = Reading.flatten(Reading.flatten(paragraphs)).items();
    if (!reading.isWhole()
        && outermost.stream().anyMatch(item -> item instanceof Group list && list.hadObjects())) {
      throw source.errorAtEnd(
          "the lists in these objects do not make up whole cubes; give the family as nested lists"
              + " alone");
    }
    return this;
  }

  private static String names(List<Reading> readings) {
    return readings.stream()
        .limit(2)
        .map(each -> "as " + each)
        .collect(Collectors.joining(", or "));
  }
}
