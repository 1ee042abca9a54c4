package org.oscd.product;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;

/**
 * Finds the chain through a set in a product of any number of families. The product of
 * edge-disjoint factors is edge-disjoint, and that of good factors with n >= 4 is
 * almost-orthogonal. The section "The rule" of docs/products.md has the steps that {@link #through}
 * takes, and the one after it proves them right.
 *
 * <p>A set of the product is the union of one set of each factor, which is called its part there.
 */
final class ProductRule {
  private final List<Factor> factors;

  /** Factor j has the elements from offsets[j] up to offsets[j + 1]. */
  private final int[] offsets;

  private final boolean good;

  /** The numbers of the factors by falling dimension. An index into this is a factor's rank. */
  private final int[] order;

  ProductRule(List<Factor> factors, boolean good) {
    this.factors = factors;
    this.good = good;
    offsets = new int[factors.size() + 1];
    for (int j = 0; j < factors.size(); j++) {
      offsets[j + 1] = offsets[j] + factors.get(j).n();
    }
    order =
        IntStream.range(0, factors.size())
            .boxed()
            .sorted(Comparator.comparingInt(j -> -factors.get(j).n()))
            .mapToInt(j -> j)
            .toArray();
  }

  int n() {
    return offsets[factors.size()];
  }

  List<BitSet> chainThrough(int member, BitSet set) {
    return through(member, j -> Strand.bits(set.get(offsets[j], offsets[j + 1]))).sets(set);
  }

  /** Returns a whole member of the product, as the chains through all middle sets. */
  Decomposition whole(int member) {
    int n = n();
    Decomposition.Builder chains = new Decomposition.Builder(1 << n, Cube.width(n));
    for (int middle : Cube.level(n, n / 2)) {
      int[] steps =
          through(member, j -> (middle >>> offsets[j]) & Cube.full(factors.get(j).n())).steps();
      int set = middle;
      for (int step : steps) {
        set &= ~(1 << step);
      }
      chains.add(set);
      for (int step : steps) {
        set |= 1 << step;
        chains.add(set);
      }
      chains.endChain();
    }
    return chains.build();
  }

  /**
   * A chain through the set's parts in one or more factors.
   *
   * @param rank that of the first of these factors
   * @param original whether it is a chain of one factor, and not one that came from a grid
   */
  private record Piece(Strand strand, int rank, boolean original) {}

  /** Returns the chain of a member through the set that has partOf(j) as its part in factor j. */
  private Strand through(int member, IntUnaryOperator partOf) {
    // Steps 1 and 2. The chain called D in the docs runs from empty to full in all its factors.
    Piece longest = null;
    List<Piece> pieces = new ArrayList<>();
    for (int rank = 0; rank < order.length; rank++) {
      int j = order[rank];
      Strand strand = factors.get(j).through(member, partOf.applyAsInt(j), offsets[j]);
      if (strand.steps().length < factors.get(j).n()) {
        pieces.add(new Piece(strand, rank, true));
      } else if (longest == null) {
        longest = new Piece(strand, rank, true);
      } else {
        Piece merged = new Piece(Grid.split(longest.strand, strand), longest.rank, false);
        boolean stillLongest =
            merged.strand.steps().length == longest.strand.steps().length + strand.steps().length;
        longest = stillLongest ? merged : null;
        if (!stillLongest) {
          pieces.add(merged);
        }
      }
    }
    pieces.sort(Comparator.comparingInt(Piece::rank));
    // Steps 3 and 4. Only D times the first piece needs care, and only if that piece has two sets.
    Strand product = longest == null ? pieces.get(0).strand : longest.strand;
    for (int k = longest == null ? 1 : 0; k < pieces.size(); k++) {
      Piece piece = pieces.get(k);
      if (k == 0 && good && piece.strand.size() == 2) {
        int j = order[piece.rank];
        boolean top = piece.original && factors.get(j).ownsTop(member, partOf.applyAsInt(j));
        product = Grid.splitTautAt(product, piece.strand, top);
      } else {
        product = Grid.split(product, piece.strand);
      }
    }
    return product;
  }
}
