package org.oscd.ipasir.dimacs;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Picks the status and the first model out of what a solver and its wrappers printed. These all
 * give the same model, and any line that is none of their kinds is skipped as chatter:
 *
 * <pre>
 * s SATISFIABLE      SAT           12:00:01 s SATISFIABLE      Result: sat
 * v 1 -2             1 -2 3 0      12:00:01 v 1 -2 3 0         Model: [1, -2, 3]
 * v 3 0
 * </pre>
 *
 * <p>It can be generous with a model, because the caller checks that against the formula. Nothing
 * checks "unsatisfiable", so that counts only as a statement on a line of its own which nothing
 * else contradicts. In particular, a solver that lists all models ends by saying that there are no
 * more, often in the same words.
 */
public final class AnswerReader {
  /** Characters that count as white space, so that lists and JSON read like plain literals. */
  private static final String PUNCTUATION = ",;(){}[\"'`*";

  /** What wrappers put before a line: a time, a date, a task's number or a level of logging. */
  private static final Pattern STAMP =
      Pattern.compile("\\d[\\d.]*[-/:.][-/:.+\\dTZ]*S?|\\d+S|INFO:?|STDOUT:?|\\||[-:=]");

  private static final Pattern LABEL =
      Pattern.compile("(RESULT|STATUS|ANSWER|MODEL|SOLUTION|ASSIGNMENT)[:=]?|TRUE|[:=]");
  private static final Pattern GAVE_UP =
      Pattern.compile("UNKNOWN|INDET(ERMINATE)?|TIME-?OUT|MEM-?OUT|INTERRUPTED|UNSOLVED");

  private final int variables;
  private final boolean mayAddVariables;
  private final Cursor in;

  /** The word that was read last, as it was written. */
  private String token = "";

  /** SATISFIABLE or UNSATISFIABLE, once a line has said so. */
  private @Nullable Status stated;

  private boolean gaveUp;

  /** The model so far: 1 for a true variable, -1 for a false one and 0 for one not given. */
  private final byte[] signs;

  private int given;
  private boolean modelEnded;

  /** Whether there was a line of values marked 'v'. Numbers without that mark are then chatter. */
  private boolean marked;

  // A fault is kept and not thrown, as what follows decides whether it matters.
  private @Nullable RuntimeException contradiction;
  private @Nullable RuntimeException modelFault;
  private @Nullable RuntimeException formulaHeader;
  private @Nullable RuntimeException firstChatter;

  /**
   * Reads an answer.
   *
   * @param variables how many the formula has
   * @param mayAddVariables whether to skip literals beyond those, as a preprocessor may have added
   *     them. Otherwise they are a fault, as they suggest an answer to another formula
   */
  public AnswerReader(Cursor in, int variables, boolean mayAddVariables) {
    this.in = in;
    this.variables = variables;
    this.mayAddVariables = mayAddVariables;
    signs = new byte[variables + 1];
    while (in.peek() != Cursor.END) {
      line();
      in.restOfLine();
      in.next();
    }
    in.skipBlanks();
  }

  /** Says whether the text holds no status and nothing like a model. */
  public boolean isSilent() {
    return stated == null && !gaveUp && given == 0 && !marked && modelFault == null;
  }

  /** Says whether a line gives up, claims a model, or has values marked 'v'. */
  public boolean doubtsUnsatisfiability() {
    return gaveUp || marked || stated == Status.SATISFIABLE || contradiction != null;
  }

  /** Says whether a line gives up, and none says satisfiable or unsatisfiable. */
  public boolean onlyGaveUp() {
    return gaveUp && stated == null;
  }

  /** Returns what the answer says, or throws the cursor's error if it says nothing for certain. */
  public Status status() {
    if (formulaHeader != null && stated == null) {
      throw formulaHeader;
    } else if (contradiction != null) {
      throw contradiction;
    } else if (stated == Status.UNSATISFIABLE) {
      if (gaveUp) {
        throw in.error("the answer says both that there is no model and that the solver gave up");
      }
      return stated;
    } else if (modelFault == null && hasModel()) {
      return Status.SATISFIABLE;
    } else if (onlyGaveUp()) {
      return Status.UNKNOWN;
    } else if (modelFault != null) {
      throw modelFault;
    } else if (given > 0) {
      throw in.error(
          "the model is cut short: it does not end with 0, and gives "
              + given
              + " of "
              + variables
              + " variables");
    } else if (stated != null) {
      throw in.error(
          "the answer has no model; make the solver print one, or for MiniSat give its result"
              + " file");
    }
    throw firstChatter != null
        ? firstChatter
        : in.error("there is no answer here; the solver may have been stopped before it had one");
  }

  /** Returns the model by variable, from 1: 1 for true, -1 for false and 0 for not given. */
  public byte[] signs() {
    return signs;
  }

  /** Some solvers print no values at all for a formula without variables. */
  private boolean hasModel() {
    return modelEnded || (given == variables && (given > 0 || stated == Status.SATISFIABLE));
  }

  private void line() {
    String word = nextWord();
    while (!isLiteral() && (STAMP.matcher(word).matches() || word.equals("]"))) {
      word = nextWord();
    }
    switch (word) {
      case "C" -> gaveUp |= GAVE_UP.matcher(nextWord()).matches() && nextWord().isEmpty();
      case "S" -> statement(nextWord(), true);
      case "V" -> markedValues();
      case "P" -> {
        if (nextWord().equals("CNF")) {
          formulaHeader = in.error("this is a formula, where the solver's answer should be");
        }
      }
      default -> statement(word, false);
    }
  }

  private void markedValues() {
    nextToken();
    if (!marked && stated != Status.SATISFIABLE && !token.isEmpty() && !isLiteral()) {
      return; // A banner, such as "v 2.1 of our solver".
    }
    if (!marked) {
      forgetModel();
    }
    marked = true;
    values(true);
  }

  /**
   * Reads a status, values, or a status and then values, each perhaps after a label.
   *
   * @param announced whether the line starts with 's', so that more words may follow the status
   */
  private void statement(String first, boolean announced) {
    String word = skipLabels(first);
    if (word.isEmpty() || word.startsWith("#")) {
      return;
    }
    if (!isLiteral() && !word.equals("]")) {
      if (firstChatter == null) {
        firstChatter =
            in.error(
                "expected 's SATISFIABLE', 'SAT' or the like, but found '"
                    + token
                    + "'; for MiniSat give its result file, not what it prints");
      }
      Status said = meaning(word);
      String second = skipLabels(nextWord());
      if (said == null) {
        if (announced) {
          otherStatement(word, second).ifPresent(this::record);
        }
        return;
      } else if (!announced && !second.isEmpty() && !(said == Status.SATISFIABLE && isLiteral())) {
        return; // A sentence, such as "UNSAT cores are off".
      }
      record(said);
    }
    values(false);
  }

  private static @Nullable Status meaning(String word) {
    return switch (word.replaceFirst("[.!]$", "")) {
      case "SAT", "SATISFIABLE" -> Status.SATISFIABLE;
      case "UNSAT", "UNSATISFIABLE" -> Status.UNSATISFIABLE;
      default -> GAVE_UP.matcher(word).matches() ? Status.UNKNOWN : null;
    };
  }

  /**
   * Reads the 's' lines of related tools as far as they speak against "unsatisfiable": a count of
   * models such as "s SOLUTIONS 3", MaxSAT's "s OPTIMUM FOUND", a proof checker's "s NOT VERIFIED".
   */
  private static Optional<Status> otherStatement(String first, String second) {
    if (first.equals("OPTIMUM") || second.matches("0*[1-9]\\d*")) {
      return Optional.of(Status.SATISFIABLE);
    }
    return first.equals("NOT") ? Optional.of(Status.UNKNOWN) : Optional.empty();
  }

  private void record(Status said) {
    if (said == Status.UNKNOWN) {
      gaveUp = true;
    } else if (stated == Status.SATISFIABLE && hasModel()) {
      modelEnded = true; // What follows the first model is about further ones.
    } else if (stated == null
        ? said == Status.UNSATISFIABLE && (marked || hasModel())
        : said != stated) {
      contradict("this status contradicts what comes before it");
    } else {
      if (stated == null && !marked && (modelFault != null || !hasModel())) {
        forgetModel(); // The numbers before the status were chatter.
      }
      stated = said;
    }
  }

  /**
   * Reads the values in the rest of a line, from the current token on.
   *
   * @param certain whether the line is marked 'v'. Otherwise a word among them makes it chatter
   */
  private void values(boolean certain) {
    IntStream.Builder literals = IntStream.builder();
    int count = 0;
    RuntimeException fault = null;
    for (boolean closed = false; !closed && !token.isEmpty(); nextToken()) {
      if (isLiteral() || token.equals("]")) {
        long literal =
            token.equals("]") ? 0 : token.length() > 11 ? Long.MAX_VALUE : Long.parseLong(token);
        closed = literal == 0;
        if (Math.abs(literal) <= variables) {
          literals.add((int) literal);
          count++;
        } else if (fault == null && !(mayAddVariables && (certain || stated != null))) {
          fault =
              in.error(
                  "the literal "
                      + token
                      + " is beyond the "
                      + variables
                      + " variables of the formula");
        }
      } else if (token.equals("-") && in.peek() == Cursor.END) {
        break; // The text was cut off after a minus sign.
      } else if (!certain && (stated != Status.SATISFIABLE || count <= 1)) {
        return;
      } else if (fault == null) {
        fault = in.error("expected a literal but found '" + token + "'");
      }
    }
    if (stated == Status.UNSATISFIABLE && (certain || count > 1)) {
      contradict("this model contradicts the status before it");
    } else if (!hasModel() && modelFault == null && (certain || !marked)) {
      modelFault = fault;
      literals.build().forEach(this::assign);
    }
  }

  private void assign(int literal) {
    int variable = Math.abs(literal);
    if (literal == 0) {
      modelEnded = given > 0 || stated == Status.SATISFIABLE;
    } else if (signs[variable] == 0) {
      signs[variable] = (byte) Integer.signum(literal);
      given++;
    } else if (signs[variable] != Integer.signum(literal) && modelFault == null) {
      modelFault = in.error("variable " + variable + " is given as both true and false");
    }
  }

  private void forgetModel() {
    Arrays.fill(signs, (byte) 0);
    given = 0;
    modelEnded = false;
    modelFault = null;
  }

  private void contradict(String how) {
    if (contradiction == null) {
      contradiction = in.error(how);
    }
  }

  private boolean isLiteral() {
    int start = token.length() > 1 && (token.charAt(0) == '-' || token.charAt(0) == '+') ? 1 : 0;
    for (int i = start; i < token.length(); i++) {
      if (!DimacsReader.isDigit(token.charAt(i))) {
        return false;
      }
    }
    return !token.isEmpty();
  }

  private String skipLabels(String first) {
    String word = first;
    while (LABEL.matcher(word).matches()) {
      word = nextWord();
    }
    return word;
  }

  /** Takes the next token, and returns it in capitals. */
  private String nextWord() {
    nextToken();
    return token.toUpperCase(Locale.ROOT);
  }

  /** Takes the next token of the line, which is empty at its end. A ']' ends a list, as 0 does. */
  private void nextToken() {
    for (in.skipBlanks(); PUNCTUATION.indexOf(in.peek()) >= 0; in.skipBlanks()) {
      in.next();
    }
    token = in.peek() == ']' ? Character.toString(in.next()) : in.word(PUNCTUATION + "]");
  }
}
