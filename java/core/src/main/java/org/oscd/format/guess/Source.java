package org.oscd.format.guess;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oscd.OscdException;

/** The whole text of a file, with a position from which tokens are taken. */
final class Source {
  /** A terminal's codes for colours and the like, as ECMA-48 has them. */
  private static final Pattern COLOUR = Pattern.compile("\\e(?:\\[[ -?]*+|[ -/]*+)[0-~]?");

  /** GAP breaks long lines with a backslash, anywhere. TeX's two and those in comments stay. */
  private static final Pattern BREAK = Pattern.compile("[#%][^\\n]*+|\\\\\\\\|(\\\\\\n)");

  final String name;

  /** The text with blanks in place of colour codes, and with broken lines joined. */
  final String text;

  /** The places in the text where lines were joined. */
  private final List<Integer> joins = new ArrayList<>();

  private final Map<Token, Matcher> matchers = new EnumMap<>(Token.class);
  private int position;

  Source(String name, String raw) {
    this.name = name;
    String plain =
        raw.contains("\033") ? COLOUR.matcher(raw).replaceAll(code -> blank(code.group())) : raw;
    text = plain.contains("\\\n") ? BREAK.matcher(plain).replaceAll(this::join) : plain;
    for (Token token : Token.values()) {
      matchers.put(token, token.pattern.matcher(text));
    }
  }

  /** Returns what replaces a match of BREAK. */
  private String join(MatchResult found) {
    if (found.start(1) < 0) {
      return "$0";
    }
    joins.add(found.start() - 2 * joins.size());
    return "";
  }

  /** Returns blanks in place of a piece of text, with the same line ends. */
  static String blank(String piece) {
    return piece.replaceAll("[^\\n]", " ");
  }

  int position() {
    return position;
  }

  boolean atEnd() {
    return position == text.length();
  }

  /** Says whether a token stands here. */
  boolean has(Token token) {
    return !atEnd()
        && token.mayStartWith(text.charAt(position))
        && last(token).region(position, text.length()).lookingAt();
  }

  /** Takes a token if it stands here, and says whether it did. */
  boolean take(Token token) {
    boolean found = has(token);
    position = found ? last(token).end() : position;
    return found;
  }

  /** Takes a line end if one stands here, and says whether one did. */
  boolean takeLineEnd() {
    boolean found = text.startsWith("\n", position);
    position += found ? 1 : 0;
    return found;
  }

  /** Returns the latest match of a token. */
  @SuppressWarnings("NullAway") // Every token has a matcher.
  Matcher last(Token token) {
    return matchers.get(token);
  }

  /** Returns the line of the file that a place in the text comes from, counted from 1. */
  long line(int at) {
    return 1
        + text.chars().limit(at).filter(c -> c == '\n').count()
        + joins.stream().filter(join -> join <= at).count();
  }

  OscdException error(int at, String cause) {
    int start =
        joins.stream()
            .filter(join -> join <= at)
            .reduce(text.lastIndexOf('\n', at - 1) + 1, Math::max);
    return new OscdException(
        name + ", line " + line(at) + ", column " + (at - start + 1) + ": " + cause);
  }

  /** Returns an error about the text as a whole. */
  OscdException errorAtEnd(String cause) {
    return error(text.stripTrailing().length(), cause);
  }
}
