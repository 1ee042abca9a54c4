package org.oscd.format.guess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.oscd.OscdException;
import org.oscd.cube.Family;
import org.oscd.format.guess.Item.Field;
import org.oscd.format.guess.Item.Group;
import org.oscd.format.guess.Item.Word;
import org.oscd.format.guess.Notation.Trust;
import org.oscd.format.guess.Reading.Shape;
import org.oscd.format.strict.CompactReader;
import org.oscd.format.strict.Limits;

/**
 * Works out which family a text means, and refuses where that is unclear. For example, [[[0, 1, 3],
 * [2]]] fits two notations: it is an SCD of Q_2 with numbered sets, or one chain of Q_4 with the
 * sets {0, 1, 3} and {2}. Only the first makes up a whole cube, so that is taken.
 */
public final class Guesser {
  /**
   * The memory that guessing takes for each character. Text such as "[1,2]," takes the most, with
   * an object of 24 bytes for every second character. Bitstrings take about half of this.
   */
  public static final int BYTES_PER_CHARACTER = 20;

  static final String NO_FAMILY = "there is no family here: no set with an element was found";

  /** A line up to the first word of a compact file. */
  private static final Pattern COMPACT =
      Pattern.compile("(?m)^[^\\p{L}#%/\\n]*+(?=" + CompactReader.MAGIC + "(?![\\w.-]))");

  /** In a compact file, a note, which stays as it is; or else a comment or a fence. */
  private static final Pattern NOTE_OR_COMMENT =
      Pattern.compile("(\\bnote\\b[^\\n]*+)|`[^\\n]*+|" + Token.COMMENT.pattern);

  /** A reading, and whether the text left room for another, so that the user is told of it. */
  private record Choice(Reading reading, boolean inferred) {}

  private final Source source;

  public Guesser(String name, String text) {
    source = new Source(name, text);
  }

  /**
   * If the text has a compact file in it, returns that with blanks in place of all comments and of
   * the prose before it. Lines and columns stay as they were.
   */
  public Optional<String> compactFile(Consumer<String> remarks) {
    Matcher start = COMPACT.matcher(source.text);
    if (!start.find()) {
      return Optional.empty();
    }
    String before = source.text.substring(0, start.end());
    Outline outline = new Outline(new Source(source.name, before));
    if (outline.paragraphs.words().findAny().isPresent()) {
      throw source.error(start.end(), "this is ambiguous: there are sets before this compact file");
    }
    remarkOnProse(outline, remarks);
    return Optional.of(
        Source.blank(before)
            + NOTE_OR_COMMENT
                .matcher(source.text.substring(start.end()))
                .replaceAll(found -> found.start(1) >= 0 ? "$0" : Source.blank(found.group())));
  }

  /**
   * Returns the family, and remarks on any text that was skipped and any form that was inferred.
   */
  public Family family(Consumer<String> remarks) {
    Outline outline = new Outline(source);
    List<Item> outermost = Reading.flatten(Reading.flatten(outline.paragraphs)).items();
    boolean inObject = outermost.stream().anyMatch(Item::isObject);
    boolean hasProse = !inObject && !outline.prose.isEmpty();
    if (hasProse && outline.paragraphs.aroundFirstWord().isEmpty()) {
      throw outline.notAFamily(outline.prose.get(0));
    }
    Choice choice = inObject ? chooseInObjects(outermost) : choose(outline.paragraphs);
    Reading reading = choice.reading;
    // Without brackets around the family, a line that was skipped may have held the missing sets.
    if (hasProse && reading.shape() != Shape.FAMILY && !reading.isWhole()) {
      throw outline.notAFamily(outline.prose.get(0));
    } else if (reading.family().size() > Limits.MAX_MEMBERS) {
      throw atEnd(
          "there are more than the limit of "
              + Limits.MAX_MEMBERS
              + " decompositions; are there blank lines between chains?");
    }
    remarkOnProse(outline, remarks);
    if (choice.inferred || reading.regrouped()) {
      remarks.accept(source.name + ": read as " + reading);
    }
    return reading.family();
  }

  private void remarkOnProse(Outline outline, Consumer<String> remarks) {
    int lines = outline.prose.size();
    if (lines > 0) {
      remarks.accept(
          source.name
              + ": skipped "
              + (lines == 1 ? "the text in line " : lines + " lines of text, from line ")
              + source.line(outline.prose.get(0).at()));
    }
  }

  /**
   * Finds the family among the fields of an object. It is the nested list with the most words. If
   * others have at least half as many, or no list is nested, the fields are its members or chains.
   */
  private Choice chooseInObjects(List<Item> outermost) {
    if (outermost.stream()
        .anyMatch(item -> !item.isObject() && item.words().findAny().isPresent())) {
      throw atEnd("this is ambiguous: there are sets both inside and outside an object");
    }
    List<Field> lists =
        outermost.stream().flatMap(item -> item.lists("")).filter(each -> size(each) > 0).toList();
    List<Field> nested =
        lists.stream()
            .filter(each -> each.value().items().stream().anyMatch(Group.class::isInstance))
            .toList();
    long most = nested.stream().mapToLong(Guesser::size).max().orElse(0);
    List<Field> large = nested.stream().filter(each -> 2 * size(each) >= most).toList();
    if (large.size() == 1) {
      return choose(asOneLine(large));
    }
    List<Field> parts = nested.isEmpty() ? lists : large;
    String keys =
        parts.stream().limit(2).map(Field::key).collect(Collectors.joining("' or the field '"));
    try {
      Reading reading = choose(asOneLine(parts)).reading;
      if (parts.size() > 1 && reading.isWhole()) {
        return new Choice(reading, true);
      }
    } catch (OscdException e) {
      // That the fields belong together was only a guess, so the refusal below says more.
    }
    throw atEnd(
        nested.isEmpty()
            ? "there is no family here: no field of the object is a nested list of sets"
            : "this is ambiguous: the family could be the field '"
                + keys
                + "', and as decompositions they do not make up whole cubes; give one list of"
                + " decompositions");
  }

  private static long size(Field field) {
    return field.value().words().count();
  }

  private static Group asOneLine(List<Field> fields) {
    Group line = new Group(0, fields.stream().map(Field::value).toList());
    return new Group(0, List.of(new Group(0, List.of(line))));
  }

  /** Tries each notation on the paragraphs of an outline. */
  private Choice choose(Group paragraphs) {
    List<Word> words = paragraphs.words().toList();
    if (words.isEmpty()) {
      throw atEnd(NO_FAMILY);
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
        if (depth >= Shape.values().length) {
          throw Misfit.nesting(words.get(0), "this is deeper than the limit");
        } else if (depth >= 0) {
          Reading reading = Reading.of(paragraphs, Shape.values()[depth], notation);
          if (notation.trust() == Trust.CERTAIN) {
            return requireWholeIfFromObjects(around, new Choice(reading, false));
          } else if (readings.stream().noneMatch(each -> each.family().equals(reading.family()))) {
            readings.add(reading);
          }
        }
      } catch (Misfit misfit) {
        misfits.add(misfit);
      }
    }
    Optional<Choice> choice = chooseAmong(readings);
    if (choice.isPresent()) {
      return requireWholeIfFromObjects(around, choice.get());
    } else if (notations.get(0).trust() == Trust.CERTAIN || readings.isEmpty()) {
      // What began as bitstrings is explained as such; else by the notation that fitted longest.
      Misfit misfit =
          notations.get(0).trust() == Trust.CERTAIN
              ? misfits.get(0)
              : misfits.stream().max(Comparator.comparingInt(each -> each.at)).orElseThrow();
      throw source.error(misfit.at, misfit.why);
    }
    throw atEnd(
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
  private Optional<Choice> chooseAmong(List<Reading> readings) {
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
      throw atEnd(
          "this is ambiguous: the sets make up a whole cube whether it is read "
              + names(whole)
              + "; write them as quoted bitstrings");
    }
    return whole.stream().findFirst().map(reading -> new Choice(reading, true));
  }

  /** An object in a list may have had other lists than chains, which would give a false verdict. */
  private Choice requireWholeIfFromObjects(List<Item> around, Choice choice) {
    List<Item> outermost = Reading.flatten(Reading.flatten(around.get(around.size() - 1))).items();
    if (!choice.reading.isWhole()
        && outermost.stream().anyMatch(item -> item instanceof Group list && list.hadObjects())) {
      throw atEnd(
          "the lists in these objects do not make up whole cubes; give the family as nested lists"
              + " alone");
    }
    return choice;
  }

  private static String names(List<Reading> readings) {
    return readings.stream()
        .limit(2)
        .map(each -> "as " + each)
        .collect(Collectors.joining(", or "));
  }

  private OscdException atEnd(String cause) {
    return source.error(source.text.stripTrailing().length(), cause);
  }
}
