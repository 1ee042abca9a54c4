package org.oscd.engine.layer;

import java.util.Arrays;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;

/**
 * Adds one level: each new set joins a chain that ends next to it. So starts an odd cube, and so
 * grow orthogonal decompositions throughout.
 */
final class OneSidedGraph extends Graph {
  private final Ends ends;
  private final boolean below;
  private final int otherLevel;

  OneSidedGraph(Decomposition chains, Covers covers, Step step) {
    super(chains, covers);
    below = step.addsBottom();
    otherLevel = below ? step.top() : step.bottom();
    ends = new Ends(chains, covers, below ? 0 : Cube.full(step.n()));
  }

  @Override
  public int lefts() {
    return newSets;
  }

  @Override
  public int rights() {
    return covers.inner.size();
  }

  @Override
  public int edges(int left) {
    return Cube.full(inwardDegree);
  }

  @Override
  public int stops(int left) {
    return 0;
  }

  @Override
  public int head(int left, int slot) {
    return Covers.orbit(entry(left, slot));
  }

  @Override
  public void heads(int[] arcs, int count, int[] out) {
    for (int k = 0; k < count; k++) {
      out[k] = Covers.orbit(entries[Arc.left(arcs[k]) * inwardDegree + Arc.slot(arcs[k])]);
    }
  }

  @Override
  public int tails(int right, int[] out) {
    int set = covers.inner.least(right);
    int count = 0;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      out[count++] = covers.outer.number(covers.outer.locate(set ^ Integer.lowestOneBit(rest)));
    }
    return count;
  }

  @Override
  public int set(int left, int slot) {
    return ends.gained(head(left, slot), entry(left, slot));
  }

  @Override
  int chain(int left, int slot) {
    return ends.chain(head(left, slot));
  }

  @Override
  int end(int left, int slot) {
    return head(left, slot);
  }

  @Override
  int entry(int left, int slot) {
    return entries[left * inwardDegree + slot];
  }

  /** A chain that gains nothing stays open if it may yet grow on the other side. */
  @Override
  Grown grow(byte[] slots) {
    int[] gained = new int[chains.chainCount()];
    Arrays.fill(gained, NONE);
    for (int left = 0; left < newSets; left++) {
      gained[chain(left, slots[left])] = set(left, slots[left]);
    }
    int openChains = 0;
    int openSets = 0;
    for (int chain = 0; chain < gained.length; chain++) {
      if (gained[chain] != NONE || reachesOtherSide(chain)) {
        openChains++;
        openSets += chains.size(chain);
      }
    }
    Decomposition.Builder open = new Decomposition.Builder(openSets + newSets, openChains);
    Decomposition.Builder closed =
        new Decomposition.Builder(chains.setCount() - openSets, gained.length - openChains);
    for (int chain = 0; chain < gained.length; chain++) {
      Decomposition.Builder out = gained[chain] != NONE || reachesOtherSide(chain) ? open : closed;
      if (gained[chain] != NONE && below) {
        out.add(gained[chain]);
      }
      copy(chain, 0, out);
      if (gained[chain] != NONE && !below) {
        out.add(gained[chain]);
      }
      out.endChain();
    }
    return new Grown(open.build(), closed.build());
  }

  private boolean reachesOtherSide(int chain) {
    return Integer.bitCount(below ? chains.top(chain) : chains.bottom(chain)) == otherLevel;
  }
}
