package org.oscd.search.run;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.oscd.cnf.Dimacs;
import org.oscd.cube.Problem;

/** An engine's formula, for a solver outside this program. */
public final class Formula {
  /** What the first comment of a formula's file starts with. The options that made it follow. */
  public static final String HEADER = "oscd-cnf 1 ";

  private final Problem problem;
  private final String options;
  private final Encoding encoding;

  public Formula(Problem problem, String options, Encoding encoding) {
    this.problem = problem;
    this.options = options;
    this.encoding = encoding;
  }

  public Encoding encoding() {
    return encoding;
  }

  /** Writes the formula as DIMACS, with comments that say what it is. */
  public void writeTo(OutputStream out) throws IOException {
    List<String> comments =
        new ArrayList<>(List.of(HEADER + options, "A search for " + problem + "."));
    comments.addAll(encoding.description());
    comments.add("To turn a solver's answer into a verified family: oscd decode THIS_FILE ANSWER");
    Dimacs.write(encoding.cnf(), comments, out);
  }
}
