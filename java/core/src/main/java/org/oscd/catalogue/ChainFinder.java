package org.oscd.catalogue;

import java.util.List;

/** Names the chains through a set without building the cube. Instances are not thread-safe. */
public interface ChainFinder {
  /** Returns for each member the chain that holds a set, as bitstrings from the bottom up. */
  List<List<String>> chainsThrough(String bitstring);
}
