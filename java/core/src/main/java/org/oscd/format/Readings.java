package org.oscd.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.cube.Family;
import org.oscd.format.Reading.Trust;
import org.oscd.io.Text;

/**
 * Follows every way to understand a file at once, and drops each as the file contradicts it. Most
 * files leave one after a few sets. Among several, the one whose sets make up a whole cube wins.
 */
final class Readings {
  /** What a scanner meets. */
  enum Event {
    OPEN,
    CLOSE,
    DIGITS,
    EMPTY_SET,
    END_OF_LINE,
    BLANK_LINE
  }

  final Digits digits = new Digits();

  private final Text text;

  /** The likelier first. Of those that fail last, the first explains the failure. */
  private final List<Reading> live = new ArrayList<>();

  /** Why a file that began with bitstrings is not made of them. */
  private @Nullable OscdException brokenBitstring;

  Readings(Text text) {
    this.text = text;
    for (int top = Reading.FAMILY; top >= Reading.SET; top--) {
      live.add(new WordReading.Bitstrings(text, top));
      live.add(new ListReading.Elements(text, top));
      live.add(new ListReading.Vectors(text, top));
    }
    for (int top = Reading.FAMILY; top >= Reading.SET; top--) {
      live.add(new WordReading.Labels(text, top));
      live.add(new WordReading.Juxtaposed(text, top));
      live.add(new WordReading.Stripped(text, top));
    }
  }

  void take(Event event, int depth) {
    if (live.size() == 1) {
      tell(live.get(0), event, depth);
    } else {
      tellAll(event, depth);
    }
  }

  private void tellAll(Event event, int depth) {
    OscdException cause = null;
    for (int i = 0; i < live.size(); i++) {
      Reading reading = live.get(i);
      try {
        tell(reading, event, depth);
      } catch (OscdException e) {
        live.remove(i--);
        if (reading.trust() == Trust.CERTAIN) {
          brokenBitstring = e;
        }
        // Bitstrings at this very depth know better what is wrong than readings of another shape.
        if (cause == null
            || (event == Event.DIGITS
                && depth == reading.top
                && reading instanceof WordReading.Bitstrings)) {
          cause = e;
        }
      }
    }
    if (live.isEmpty() && cause != null) {
      throw brokenBitstring != null ? brokenBitstring : cause;
    }
  }

  private void tell(Reading reading, Event event, int depth) {
    switch (event) {
      case OPEN -> reading.open(depth);
      case CLOSE -> reading.close(depth);
      case DIGITS -> reading.digits(depth, digits);
      case EMPTY_SET -> reading.emptySet(depth);
      case END_OF_LINE -> reading.endLine();
      case BLANK_LINE -> reading.blankLine();
    }
  }

  /** Ends the file. */
  Choice choose() {
    List<Choice> choices = finish();
    Choice first = choices.get(0);
    Trust trust = first.reading().trust();
    if (trust == Trust.CERTAIN || (trust == Trust.PLAUSIBLE && choices.size() == 1)) {
      return trust != Trust.CERTAIN && first.reading().top == Reading.MEMBER
          ? first.guessed()
          : first;
    }
    List<Choice> whole = choices.stream().filter(Choice::isWhole).toList();
    if (whole.isEmpty()) {
      whole = choices.stream().filter(choice -> choice.wholeMembers() > 0).toList();
    }
    if (whole.size() == 1) {
      return whole.get(0).guessed();
    } else if (whole.size() > 1) {
      throw text.error(
          "this is ambiguous: the sets make up a whole cube whether it is read "
              + list(whole)
              + "; write them as quoted bitstrings");
    }
    throw brokenBitstring != null
        ? brokenBitstring
        : text.error(
            "the sets do not make up a whole cube, each once, when this is read "
                + list(choices)
                + "; one may be missing or repeated, and written as quoted bitstrings they would"
                + " show which");
  }

  /** Returns at least one choice, and no two with the same family. */
  private List<Choice> finish() {
    List<Choice> choices = new ArrayList<>();
    List<OscdException> failures = new ArrayList<>();
    for (Reading reading : live) {
      try {
        Choice found = Choice.of(reading);
        Family family = found.family();
        if (choices.isEmpty()
            || choices.stream().noneMatch(choice -> choice.family().equals(family))) {
          choices.add(found);
        }
      } catch (OscdException e) {
        failures.add(e);
      }
    }
    if (choices.isEmpty()) {
      throw failures.get(0);
    }
    return choices;
  }

  private static String list(List<Choice> choices) {
    return choices.stream()
        .limit(2)
        .map(choice -> "as " + choice)
        .collect(Collectors.joining(", or "));
  }
}
