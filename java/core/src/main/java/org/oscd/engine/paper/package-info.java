/**
 * The method of the paper's sections 3 and 4: solve one formula for SCDs of the necklace poset, and
 * unroll its model to SCDs of the cube.
 *
 * <p>{@link org.oscd.engine.paper.PaperVariables} and {@link org.oscd.engine.paper.PaperFormula}
 * are the formula, and {@link org.oscd.engine.paper.PaperEncoding} turns its models into families.
 * The paper gives a solver all clauses at once. {@link org.oscd.engine.paper.StagedSchedule} is our
 * quicker way through the same clauses, and its comment introduces the classes that serve it.
 */
@Internal
@NullMarked
package org.oscd.engine.paper;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
