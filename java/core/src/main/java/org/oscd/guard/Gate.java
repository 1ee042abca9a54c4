package org.oscd.guard;

import java.util.Optional;
import org.oscd.cube.Family;
import org.oscd.cube.Problem;
import org.oscd.machine.Context;
import org.oscd.verify.Property;
import org.oscd.verify.Verifier;
import org.oscd.verify.Witness;

/** The last check of every family that oscd has made, before a user gets it. */
public final class Gate {
  private Gate() {}

  /**
   * Returns a family, after the verifier has found that it answers its problem.
   *
   * @throws IllegalStateException if it does not, which is a fault in oscd
   */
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
