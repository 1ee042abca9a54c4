package org.oscd.format.guess;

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
import org.oscd.format.guess.Reading.Shape;
import org.oscd.format.strict.CompactReader;
import org.oscd.format.strict.Limits;

/** Finds the family in a text that has other things around it: prose, fences or an object. */
public final class Guesser {
  /**
   * The memory that guessing takes for each character. Text such as "[1,2]," takes the most, with
   * an object of 24 bytes for every second character. Bitstrings take about half of this.
   */
  public static final int BYTES_PER_CHARACTER = 20;

  /** A line up to the first word of a compact file, which may follow the end of a comment. */
  private static final Pattern COMPACT =
      Pattern.compile(
          "(?m)^(?:[^#%\\n]*\\*[/)])?[^\\p{L}#%/\\n]*+(?=" + CompactReader.MAGIC + "(?![\\w.-]))");

  /** In a compact file, a note, which stays as it is; or else a comment or a fence. */
  private static final Pattern NOTE_OR_COMMENT =
      Pattern.compile("(\\bnote\\b[^\\n]*+)|`[^\\n]*+|" + Token.COMMENT.pattern);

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
    if (!source.text.contains(CompactReader.MAGIC) || !start.find()) {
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
    Choice choice = inObject ? chooseInObjects(outermost) : Choice.of(source, outline.paragraphs);
    Reading reading = choice.reading();
    // Without brackets around the family, a line that was skipped may have held the missing sets.
    if (hasProse && reading.shape() != Shape.FAMILY && !reading.isWhole()) {
      throw outline.notAFamily(outline.prose.get(0));
    } else if (reading.family().size() > Limits.MAX_MEMBERS) {
      throw source.errorAtEnd(
          "there are more than the limit of "
              + Limits.MAX_MEMBERS
              + " decompositions; are there blank lines between chains?");
    }
    remarkOnProse(outline, remarks);
    if (choice.inferred() || reading.regrouped()) {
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
      throw source.errorAtEnd(
          "this is ambiguous: there are sets both inside and outside an object");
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
      return Choice.of(source, asOneLine(large));
    }
    List<Field> parts = nested.isEmpty() ? lists : large;
    String keys =
        parts.stream().limit(2).map(Field::key).collect(Collectors.joining("' or the field '"));
    try {
      Reading reading = Choice.of(source, asOneLine(parts)).reading();
      if (parts.size() > 1 && reading.isWhole()) {
        return new Choice(reading, true);
      }
    } catch (OscdException e) {
      // That the fields belong together was only a guess, so the refusal below says more.
    }
    throw source.errorAtEnd(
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
}
