package org.oscd.format;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.io.Text;

/** Gathers sets, chains and decompositions as a parser meets them, within the limits. */
final class FamilyCollector {
  private final Text text;
  private final List<Decomposition> members = new ArrayList<>();
  private final IntArrayList chain = new IntArrayList();
  private Decomposition.Builder member = new Decomposition.Builder();
  private long sets;
  private long chains;
  private int n;

  FamilyCollector(Text text) {
    this.text = text;
  }

  /** Adds a set that shows the cube to have at least this dimension. */
  void add(int set, int dimension) {
    n = Math.max(n, dimension);
    chain.add(set);
    if (++sets > Limits.maxItems(n)) {
      throw Limits.tooManyItems(text, n);
    }
    if (sets % (1 << 16) == 0) {
      Limits.requireMemory(n, members.size() + 1);
    }
  }

  boolean hasOpenChain() {
    return !chain.isEmpty();
  }

  boolean hasOpenMember() {
    return chains > 0;
  }

  /** Ends a chain, turning it over if it was written top first. */
  void endChain() {
    int last = chain.size() - 1;
    boolean topFirst =
        last > 0 && Integer.bitCount(chain.get(0)) > Integer.bitCount(chain.get(last));
    for (int k = 0; k <= last; k++) {
      member.add(chain.get(topFirst ? last - k : k));
    }
    member.endChain();
    chain.elementsCount = 0;
    if (++chains > Limits.maxItems(n)) {
      throw Limits.tooManyItems(text, n);
    }
  }

  void endMember() {
    if (members.size() == Limits.MAX_MEMBERS) {
      throw text.error(
          "there are more than the limit of "
              + Limits.MAX_MEMBERS
              + " decompositions; are there blank lines between chains?");
    }
    members.add(member.build());
    member = new Decomposition.Builder();
    sets = 0;
    chains = 0;
  }

  Family family() {
    requireCube(n);
    return new Family(n, members);
  }

  /** Returns the family in another cube, with a function applied to every set. */
  Family family(int dimension, IntUnaryOperator function) {
    requireCube(dimension);
    members.replaceAll(each -> each.map(function));
    return new Family(dimension, members);
  }

  private void requireCube(int dimension) {
    if (dimension == 0 || members.isEmpty()) {
      throw text.error("there is no family here: no set with an element was found");
    } else if (dimension > Cube.MAX_DIMENSION) {
      throw text.error("these sets have " + dimension + " elements, past " + Limits.DIMENSION);
    }
  }
}
