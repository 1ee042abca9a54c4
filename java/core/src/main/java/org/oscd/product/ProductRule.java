package org.oscd.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;

/**
 * The local rule for a product of any number of families, which docs/products.md proves. It keeps
 * edge-disjoint factors edge-disjoint, and makes good factors with n >= 4 almost-orthogonal.
 */
final class ProductRule {
  private final List<Factor> factors;
  private final int[] offsets;
  private final boolean good;

  /** The factors by falling dimension. */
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
    return through(
            member,
            j ->
                Arrays.stream(set.get(offsets[j], offsets[j + 1]).toLongArray())
                    .mapToInt(word -> (int) word)
                    .sum())
        .sets(set);
  }

  /** Applies the rule at every middle set. */
  Decomposition whole(int member) {
    int n = n();
    Decomposition.Builder chains = new Decomposition.Builder(1 << n, Cube.width(n));
    for (int middle : Cube.level(n, n / 2)) {
      int[] steps =
          through(member, j -> (middle >>> offsets[j]) & Cube.full(factors.get(j).n())).steps;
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

  /** A piece is the longest chain of its factors, or else slack. */
  private record Piece(Strand strand, int place, boolean original) {}

  private Strand through(int member, IntUnaryOperator partOf) {
    List<Piece> slack = new ArrayList<>();
    Piece longest = null;
    for (int place = 0; place < order.length; place++) {
      int j = order[place];
      Strand strand = factors.get(j).through(member, partOf.applyAsInt(j), offsets[j]);
      if (strand.steps.length < factors.get(j).n()) {
        slack.add(new Piece(strand, place, true));
      } else if (longest == null) {
        longest = new Piece(strand, place, true);
      } else {
        Piece merged = new Piece(Grid.split(longest.strand, strand), longest.place, false);
        boolean stillLongest =
            merged.strand.steps.length == longest.strand.steps.length + strand.steps.length;
        longest = stillLongest ? merged : null;
        if (!stillLongest) {
          slack.add(merged);
        }
      }
    }
    slack.sort(Comparator.comparingInt(Piece::place));
    Strand product = longest == null ? slack.get(0).strand : longest.strand;
    for (int k = longest == null ? 1 : 0; k < slack.size(); k++) {
      Piece piece = slack.get(k);
      if (k == 0 && good && piece.strand.size() == 2) {
        int j = order[piece.place];
        product =
            Grid.splitTautAt(
                product,
                piece.strand,
                piece.original && factors.get(j).ownsTop(member, partOf.applyAsInt(j)));
      } else {
        product = Grid.split(product, piece.strand);
      }
    }
    return product;
  }
}
