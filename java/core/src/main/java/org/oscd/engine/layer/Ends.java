package org.oscd.engine.layer;

import org.oscd.cube.Decomposition;
import org.oscd.symmetry.Orbits;

/**
 * For each orbit of a layer's inner level, below or above, the chain of one member that ends there.
 */
final class Ends {
  private final Orbits inner;
  private final int flip;

  /** The chain, with the renaming that takes the orbit's least set to its end. */
  private final int[] places;

  /** Above, the flip is the full set, and the level is that of the complements. */
  Ends(Decomposition chains, Covers covers, int flip) {
    inner = covers.inner;
    this.flip = flip;
    places = new int[inner.size()];
    for (int chain = 0; chain < chains.chainCount(); chain++) {
      int end = flip == 0 ? chains.bottom(chain) : chains.top(chain) ^ flip;
      if (Integer.bitCount(end) == covers.outwardDegree) {
        int place = inner.locate(end);
        places[inner.number(place)] = inner.place(chain, inner.renaming(place));
      }
    }
  }

  /** Returns the orbit of a chain's end. */
  int orbit(int end) {
    return inner.number(inner.locate(end ^ flip));
  }

  int chain(int orbit) {
    return inner.number(places[orbit]);
  }

  /**
   * Returns the set that the chain at an orbit gains along the edge of an entry of {@link Covers}.
   */
  int gained(int orbit, int entry) {
    return inner
            .group()
            .apply(inner.least(orbit) ^ Covers.bit(entry), inner.renaming(places[orbit]))
        ^ flip;
  }

  /** Returns the renaming that takes the end of the chain at an orbit to the least set. */
  int toLeast(int orbit) {
    return inner.group().inverse(inner.renaming(places[orbit]));
  }
}
