package org.oscd.guard;

import java.util.Optional;
import org.oscd.cube.Family;
import org.oscd.cube.Problem;
import org.oscd.machine.Context;
import org.oscd.verify.Property;
import org.oscd.verify.Verifier;
import org.oscd.verify.Witness;

/** The gate that every family passes which oscd has made. */
public final class Gate {
  private Gate() {}

  /** Returns a family, after making sure that it answers its problem. */
  public static Family certify(Family family, Problem problem) {
    return certify(family, problem, Context.allCores());
  }

  /** Does the same on the threads of a context. */
  public static Family certify(Family family, Problem problem, Context context) {
    Optional<String> fault =
        family.n() != problem.n() || family.size() != problem.s()
            ? Optional.of("it has the wrong size")
            : new Verifier(family, context.threads())
                .check(Property.of(problem))
                .map(Witness::reason);
    if (fault.isPresent()) {
      throw new IllegalStateException("the result is not " + problem + ": " + fault.get());
    }
    return family;
  }
}
