package org.oscd.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.oscd.cnf.Dimacs;
import org.oscd.cube.Problem;

/**
 * An engine's formula, for a solver outside this program.
 *
 * @param options those of the command line that make it
 */
public record Formula(int version, Problem problem, String options, Encoding encoding) {
  /** What the first comment of a formula's file starts with. The version and the options follow. */
  public static final String HEADER = "oscd-cnf ";

  /** In version 1, the paper's formula states some of its clauses more than once. */
  public static final int VERSION = 2;

  /** Writes the formula as DIMACS, with comments that say what it is. */
  public void writeTo(OutputStream out) throws IOException {
    List<String> comments =
        new ArrayList<>(List.of(HEADER + version + " " + options, "A search for " + problem + "."));
    comments.addAll(encoding.description());
    comments.add("To turn a solver's answer into a verified family: oscd decode THIS_FILE ANSWER");
    Dimacs.write(encoding.cnf(), comments, out);
  }
}
