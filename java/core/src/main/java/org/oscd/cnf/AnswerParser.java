package org.oscd.cnf;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.io.Text;
import org.oscd.ipasir.Result;

/**
 * Picks the status and the first model out of what a solver and its wrappers printed. It may be
 * generous with a model, which is checked against the formula. Nothing checks "unsatisfiable", so
 * that counts only as a statement of its own which nothing else contradicts.
 */
final class AnswerParser {
  private static final String PUNCTUATION = ",;(){}[\"'`*";
  private static final int MAX_TOKEN = 64;

  /** What wrappers put before a line: a time, a date, a task's number or a level of logging. */
  private static final Pattern STAMP =
      Pattern.compile("\\d[\\d.]*[-/:.][-/:.+\\dTZ]*S?|\\d+S|INFO:?|STDOUT:?|\\||[-:=]");

  private static final Pattern LABEL =
      Pattern.compile("(RESULT|STATUS|ANSWER|MODEL|SOLUTION|ASSIGNMENT)[:=]?|TRUE|[:=]");
  private static final Pattern GAVE_UP =
      Pattern.compile("UNKNOWN|INDET(ERMINATE)?|TIME-?OUT|MEM-?OUT|INTERRUPTED|UNSOLVED");

  private final Text text;
  private final int variables;
  private final StringBuilder token = new StringBuilder();

  private @Nullable Result status;
  private boolean gaveUp;
  private @Nullable OscdException firstChatter;

  private final BitSet given = new BitSet();
  private final BitSet model = new BitSet();
  private boolean ended;
  private boolean marked;

  /** What is wrong with the model, in case it is needed. */
  private @Nullable OscdException fault;

  AnswerParser(Text text, int variables) {
    this.text = text;
    this.variables = variables;
  }

  Answer read() {
    while (text.peek() != Text.END) {
      line();
      text.skipLine();
      text.next();
    }
    text.skipBlanks();
    if (status == Result.UNSATISFIABLE) {
      if (gaveUp) {
        throw text.error("the answer says both that there is no model and that the solver gave up");
      }
      return new Answer(status, new BitSet());
    } else if (fault != null && (status != null || !gaveUp)) {
      throw fault;
    } else if (fault == null && hasModel()) {
      return new Answer(Result.SATISFIABLE, model);
    } else if (status == null && gaveUp) {
      return new Answer(Result.UNKNOWN, new BitSet());
    } else if (!given.isEmpty()) {
      throw text.error(
          "the model is cut short: it does not end with 0, and gives "
              + given.cardinality()
              + " of "
              + variables
              + " variables");
    } else if (status != null) {
      throw text.error(
          "the answer has no model; make the solver print one, or for MiniSat give its result"
              + " file");
    }
    throw firstChatter != null
        ? firstChatter
        : text.error("there is no answer here; the solver may have been stopped before it had one");
  }

  private boolean hasModel() {
    return ended || (!given.isEmpty() && given.cardinality() == variables);
  }

  private void line() {
    String word = nextWord();
    while (!isLiteral() && (STAMP.matcher(word).matches() || word.equals("]"))) {
      word = nextWord();
    }
    switch (word) {
      case "C" -> gaveUp |= GAVE_UP.matcher(nextWord()).matches() && nextWord().isEmpty();
      case "S" -> statement(nextWord(), true);
      case "V" -> {
        if (!marked && status == null) {
          forgetModel(); // The bare numbers before were not it.
        }
        marked = true;
        nextToken();
        literals(true);
      }
      case "P" -> {
        if (nextWord().equals("CNF")) {
          throw text.error("this is a formula, where the solver's answer should be");
        }
      }
      default -> statement(word, false);
    }
  }

  /** Reads a status, literals, or a status and then literals, each perhaps after a label. */
  private void statement(String first, boolean announced) {
    String word = skipLabels(first);
    if (word.isEmpty() || word.startsWith("#")) {
      return;
    }
    if (!isLiteral() && !word.equals("]")) {
      Result said = meaning(word);
      OscdException chatter =
          text.error(
              "expected 's SATISFIABLE', 'SAT' or the like, but found '"
                  + token
                  + "'; for MiniSat give its result file, not what it prints");
      word = skipLabels(nextWord());
      boolean alone = word.isEmpty() || (said == Result.SATISFIABLE && isLiteral());
      if (said == null || !(alone || announced)) {
        firstChatter = firstChatter == null ? chatter : firstChatter;
        return;
      }
      record(said);
    }
    literals(false);
  }

  private String skipLabels(String first) {
    String word = first;
    while (LABEL.matcher(word).matches()) {
      word = nextWord();
    }
    return word;
  }

  private static @Nullable Result meaning(String word) {
    return switch (word.replaceFirst("[.!]$", "")) {
      case "SAT", "SATISFIABLE" -> Result.SATISFIABLE;
      case "UNSAT", "UNSATISFIABLE" -> Result.UNSATISFIABLE;
      default -> GAVE_UP.matcher(word).matches() ? Result.UNKNOWN : null;
    };
  }

  private void record(Result said) {
    if (said == Result.UNKNOWN) {
      gaveUp = true;
    } else if (status == Result.SATISFIABLE && hasModel()) {
      ended = true; // A solver that lists models ends by saying that there are no more.
    } else if (status == null
        ? said == Result.UNSATISFIABLE && (marked || hasModel())
        : said != status) {
      throw text.error("this status contradicts what comes before it");
    } else {
      if (status == null && !marked && (fault != null || !hasModel())) {
        forgetModel();
      }
      status = said;
    }
  }

  private void forgetModel() {
    given.clear();
    model.clear();
    ended = false;
    fault = null;
  }

  /**
   * Reads the rest of a line. Without the mark 'v', a line with anything but literals is chatter.
   */
  private void literals(boolean certain) {
    IntArrayList literals = new IntArrayList();
    OscdException lineFault = null;
    for (boolean closed = false; !closed && !token.isEmpty(); nextToken()) {
      if (isLiteral() || token.charAt(0) == ']') {
        long literal =
            token.charAt(0) == ']'
                ? 0
                : token.length() > 11
                    ? Long.MAX_VALUE
                    : Long.parseLong(token, 0, token.length(), 10);
        closed = literal == 0;
        if (Math.abs(literal) <= variables) {
          literals.add((int) literal);
        } else if (lineFault == null) {
          lineFault =
              text.error(
                  "the literal "
                      + token
                      + " is beyond the "
                      + variables
                      + " variables of the formula");
        }
      } else if (token.length() == 1 && token.charAt(0) == '-' && text.peek() == Text.END) {
        break;
      } else if (certain || (status == Result.SATISFIABLE && literals.size() > 1)) {
        lineFault =
            lineFault != null
                ? lineFault
                : text.error("expected a literal but found '" + token + "'");
      } else {
        return;
      }
    }
    if (status == Result.UNSATISFIABLE && (certain || literals.size() > 1)) {
      throw text.error("this model contradicts the status before it");
    } else if (!hasModel() && fault == null && (certain || !marked)) {
      fault = lineFault;
      add(literals);
    }
  }

  private void add(IntArrayList literals) {
    for (int i = 0; i < literals.size(); i++) {
      int literal = literals.get(i);
      int variable = Math.abs(literal);
      if (literal == 0) {
        ended = !given.isEmpty() || status == Result.SATISFIABLE;
      } else if (fault == null && given.get(variable) && model.get(variable) != (literal > 0)) {
        fault = text.error("variable " + variable + " is given as both true and false");
      } else {
        given.set(variable);
        model.set(variable, literal > 0);
      }
    }
  }

  private boolean isLiteral() {
    int start = token.length() > 1 && (token.charAt(0) == '-' || token.charAt(0) == '+') ? 1 : 0;
    for (int i = start; i < token.length(); i++) {
      if (!Text.isDigit(token.charAt(i))) {
        return false;
      }
    }
    return !token.isEmpty();
  }

  private String nextWord() {
    nextToken();
    return token.toString().toUpperCase(Locale.ROOT);
  }

  /**
   * Takes the next token of the line, which is empty at its end. A ']' is a token, as it ends a
   * model.
   */
  private void nextToken() {
    token.setLength(0);
    for (text.skipBlanks(); PUNCTUATION.indexOf(text.peek()) >= 0; text.skipBlanks()) {
      text.next();
    }
    if (text.peek() == ']') {
      token.append((char) text.next());
      return;
    }
    for (int c = text.peek();
        c != Text.END && c != '\n' && c != ']' && !Text.isBlank(c) && PUNCTUATION.indexOf(c) < 0;
        c = text.peek()) {
      if (token.length() < MAX_TOKEN) {
        token.append((char) c);
      }
      text.next();
    }
  }
}
