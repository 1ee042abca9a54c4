package org.oscd.verify;

import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/** The conditions that the properties are made of. Each returns a witness if it is broken. */
interface Checks {
  /** The chains of every member partition the cube. */
  Optional<Witness> notAPartition();

  /** No cover pair lies in chains of two members, which are SCDs. */
  Optional<Witness> sharedEdge();

  /** No pair lies in chains of two members, which are partitions. */
  Optional<Witness> sharedPair(boolean exceptEmptyAndFull);

  /** Each chain of one or two sets, in members that are SCDs, can own one of its sets. */
  Optional<Witness> crowdedShortChains();

  /** Counts the components formed by the chains of one or two sets. */
  Map<Component, Integer> census();

  /** Says which of the members, all minimum chain decompositions, are the complement of one. */
  IntPredicate complementsOf(int member);
}
