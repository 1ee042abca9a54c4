package org.oscd.format.guess;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The pieces of text that mean something, as Python, JSON, Sage, GAP, TeX and people write them.
 */
enum Token {
  /** White space within a line. Files that were joined have a byte-order mark in the middle. */
  BLANK("[\\t\\f\\x1A\\p{Z}\\u200B\\uFEFF]++"),

  /** A comment of Python, GAP, TeX, C or Mathematica; but not a spreadsheet's #N/A or #REF!. */
  COMMENT("(?:#(?!N/A|[A-Z/0]{3,5}[!?])|%|//)[^\\n]*+|/\\*(?s:.*?)\\*/|\\(\\*(?s:.*?)\\*\\)"),

  UNENDED_COMMENT("[/(]\\*"),

  /** TeX that lays out the page: environments, the preamble, rules, labels and plain text. */
  TEX_LAYOUT(
      "\\\\(?:begin\\{(?:tabular|array|alignat)\\*?}(?:\\[\\w*])?\\{(?:[^{}]|\\{[^{}]*})*+}"
          + "|(?:begin|end|documentclass|usepackage|label|tag|caption|text|intertext|(?:sub)*section)"
          + "\\*?(?:\\[[^]]*])?\\{(?:[^{}]|\\{[^{}]*})*+}(?:\\[[a-zH!]*])?"
          + "|(?:item|hline|(?:top|mid|bottom)rule|nonumber|notag|centering|noindent)\\b)"),

  /** The end of a row in TeX, perhaps with extra space. */
  TEX_ROW_END("\\\\\\\\(?:\\[[\\d.]+[a-z]{2}])?(?![^\\s$&])"),

  /** What stands between sets: a comma, a sign for inclusion, an arrow, or a backslash. */
  SEPARATOR(
      "[,<>\\u2264\\u227a\\u22d6\\u2282\\u2283\\u2286\\u2287\\u228a\\u228b\\u2192\\u27f6]|->"
          + "|\\\\(?:[\\\\,;!\\[\\]()]|(?!\\p{L})|(?:su[bp]set(?:n?eq)?|lessdot|prec|leq?|to"
          + "|(?:long)?rightarrow|q?quad|left|right|[bB]igg?[lr]?)(?!\\p{L}))"),

  /** Markdown's mark for code, with the name of the language. */
  FENCE("[`~]{3,}+(?:NAME)?"),

  /** What also stands between sets outside brackets, in tables, programs and lists with bullets. */
  DECORATION(
      "[;|&$*`~\\u2022\\u2013\\u2014'\"\\u2018-\\u201E]|[-=](?!\\d)|\\.(?![.\\d])|return\\b"),

  /** What a line such as "n = 10" or "Second family:" starts with, which is no label for sets. */
  HEADING(
      "(?i:n|s|k|dim|dimension|members|size|seed|version|date)\\h*+[:=]++\\h*+\\d"
          + "|NAME(?<!\\d)\\h*+[:=]++\\h*+[2-9]|NAME[\\h\\d\\[\\]]*+=*+:\\h*+(?:\\n|\\z)"),

  /** What stands before the sets of a line: "F :=", "Out[3]:", "chain 2:", "C_{2} =" or "2." */
  LABEL("NAME(?:[\\h\\d\\]$&]|\\[\\d|\\{\\d++})*+[:=]++|\\d++(?::|[.)](?= ++\\S))"),

  /** A line of text, from its first word on. */
  PROSE("(NAME)[^\\n]*+"),

  OPEN("[\\[({\\u27e8]"),
  CLOSE("[\\])}\\u27e9]"),

  /** The start of a GAP record or a Python dictionary. */
  RECORD("(?:rec|dict)\\("),

  /** The start of a call that leaves its argument as it is, such as frozenset( or np.int64(. */
  CALL(
      "(?i)(?:\\w++\\.)*+(?:(?:frozen|finite)?set|list|tuple|array|vector|integer|zz|u?int\\d*"
          + "|float\\d*|str_?)\\("),

  /** What follows the key of a field. */
  KEY_SIGN("[\\s\\h]*+(?::=?|=)"),

  EMPTY_SET("[\\u2205\\u00d8\\u00f8\\u2300]|\\\\(?:emptyset|varnothing)"),

  /** Digits. NumPy prints whole numbers as 1. or 1.0. */
  NUMBER("(\\d++)(?:\\.0*+(?![.\\d]))?+(?![\\p{L}\\d_]|\\.\\d)"),

  /** The rest of one of GAP's ranges, such as [1 .. 3]. Comments may stand around its dots. */
  RANGE("SPACE\\.\\.SPACE(\\d{1,9})".replace("SPACE", "(?:[\\s\\h]|" + COMMENT.pattern + ")*+")),

  /** A string. A word processor may have made either quote a curly one. */
  QUOTED(
      "['\"\\u2018-\\u201E]\\d++['\"\\u2018-\\u201E](?!\\w)"
          + "|\"(?:[^\"\\\\\\v]|\\\\.)*+\"|'(?:[^'\\\\\\v]|\\\\.)*+'"
          + "|[\\u2018-\\u201E][^\\u2018-\\u201E\\v]*+[\\u2018-\\u201E]"),

  /** Any other word, or else a single character. */
  OTHER("[\\\\#]?[\\p{L}\\p{N}_./+-]++|(?s:.)");

  final Pattern pattern;

  /** The ASCII characters that this cannot start with. Asking that first saves most matching. */
  @SuppressWarnings("ImmutableEnumChecker") // It is not changed after the constructor.
  private final BitSet neverFirst = new BitSet();

  Token(String regex) {
    // A name starts with a letter, but not with the slashed O that stands for the empty set.
    String name = "[\\p{L}_&&[^\\u00d8\\u00f8]][\\p{L}\\p{N}_.-]*+";
    pattern = Pattern.compile(regex.replace("NAME", name));
    for (char c = 0; c < 128; c++) {
      Matcher matcher = pattern.matcher(String.valueOf(c));
      neverFirst.set(c, !matcher.lookingAt() && !matcher.hitEnd());
    }
  }

  boolean mayStartWith(char c) {
    return !neverFirst.get(c);
  }
}
