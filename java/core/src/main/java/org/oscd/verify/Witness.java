package org.oscd.verify;

import java.util.List;

/**
 * Why a family lacks a property.
 *
 * @param reason a sentence that names the decompositions, chains and sets
 * @param chains the chains at fault
 * @param sets the sets at fault
 */
public record Witness(String reason, List<Place> chains, List<Integer> sets) {
  /** A chain of a member, both indexed from 0. */
  public record Place(int member, int chain) {
    @Override
    public String toString() {
      return "chain " + (chain + 1) + " of decomposition " + (member + 1);
    }
  }
}
