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

  /** Reads a bitstring at the text's position, and adds it. */
  void readBitstring() {
    int set = 0;
    int length = 0;
    for (int c = text.peek(); c == '0' || c == '1'; c = text.peek()) {
      set |= (text.next() & 1) << length;
      if (++length > Cube.MAX_DIMENSION) {
        throw text.error("this bitstring is longer than the limit of n = " + Cube.MAX_DIMENSION);
      }
    }
    if (length == 0 || Character.isLetterOrDigit(text.peek())) {
      throw text.unexpected("0 or 1");
    }
    if (n != 0 && length != n) {
      throw text.error(
          (text.peek() == Text.END && length < n ? "the file is cut short" : "mixed lengths")
              + ": this bitstring has "
              + length
              + " characters, but the first has "
              + n);
    }
    add(set, length);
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
    return family(n);
  }

  /** Returns the family in another cube, with a function applied to every set. */
  Family family(int dimension, IntUnaryOperator function) {
    members.replaceAll(each -> each.map(function));
    return family(dimension);
  }

  private Family family(int dimension) {
    if (dimension == 0) {
      throw text.error("there is no family here: no set with an element was found");
    }
    return new Family(dimension, members);
  }
}
