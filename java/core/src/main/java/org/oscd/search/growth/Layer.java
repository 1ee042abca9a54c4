package org.oscd.search.growth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.search.run.Cancellation;
import org.oscd.symmetry.Rotation;

/**
 * One step outwards: a graph for each member, whose left nodes must all be matched with no claim
 * made twice. A choice gives, for each member and left node, the arc that is taken.
 *
 * <p>For SCDs a layer adds levels k and n - k. A down arc joins a set of level k to the bottom of a
 * chain, an up arc joins the top of a chain to a set of level n - k, and a stop arc joins a chain's
 * top to its own bottom. A one-sided layer adds a single level, and joins its sets to chains: so
 * starts an odd cube, and so grow orthogonal decompositions throughout.
 */
public final class Layer {
  private final Problem problem;
  private final Symmetry symmetry;
  private final Stage stage;
  private final int level;
  private final boolean twoSided;
  private final Rotation rotation;
  private final List<Decomposition> open;
  private final Claims claims;
  private final List<Graph> graphs = new ArrayList<>();

  Layer(Problem problem, Symmetry symmetry, Stage stage, Orbits orbits, Cancellation cancellation) {
    this.problem = problem;
    this.symmetry = symmetry;
    this.stage = stage;
    int n = problem.n();
    int depth = stage.depth();
    if (problem.kind() == Kind.ORTHOGONAL) {
      // Below and above in turn, starting on the side whose level is the larger.
      level = (depth + n) % 2 == 0 ? (n - depth) / 2 - 1 : (n + depth + 1) / 2;
      twoSided = false;
    } else {
      twoSided = n % 2 == 0 || depth > 0;
      level = twoSided ? (n + 1) / 2 - 1 - depth : n / 2 + 1;
    }
    rotation = symmetry.rotationOn(level);
    open = stage.openUnder(rotation);
    int lower = Math.min(level, n - level);
    int[] sets = orbits.number(lower, rotation);
    claims = new Claims(n, lower, rotation, orbits);
    GraphBuilder builder = new GraphBuilder(problem, symmetry, orbits, claims, level, sets);
    for (int i = 0; i < open.size(); i++) {
      cancellation.check();
      if (depth == 0 && i > 0 && images(i) == images(i - 1)) {
        graphs.add(graphs.get(i - 1)); // All members start alike.
      } else {
        graphs.add(
            twoSided
                ? builder.twoSided(open.get(i), images(i))
                : builder.oneSided(open.get(i), images(i)));
      }
    }
  }

  /** Returns the number of layers of a problem. */
  static int count(Problem problem) {
    return problem.kind() == Kind.ORTHOGONAL ? problem.n() : (problem.n() + 1) / 2;
  }

  /** Returns the levels that this layer adds, for progress lines. */
  public String name() {
    return twoSided ? "levels " + level + "," + (problem.n() - level) : "level " + level;
  }

  /** Says whether this is the innermost layer. */
  public boolean isFirst() {
    return stage.depth() == 0;
  }

  public int members() {
    return graphs.size();
  }

  public Graph graph(int member) {
    return graphs.get(member);
  }

  /** Returns a number above all claims of arcs. */
  public int claimCount() {
    return claims.count();
  }

  /** Returns 2 for a member that also stands for its image, and otherwise 1. */
  public int images(int member) {
    return member < symmetry.pairs() ? 2 : 1;
  }

  /** Says whether a chain that grows at both ends also claims the pair of its new ends. */
  public boolean claimsEnds() {
    return twoSided && level > 0 && problem.kind() == Kind.ALMOST_ORTHOGONAL;
  }

  /** Returns a key for the claim on two new ends, made by a member (0) or by its image (1). */
  public long endsKey(int bottom, int top, int image) {
    return image == 0
        ? claims.key(bottom, top)
        : claims.key(symmetry.image(bottom), symmetry.image(top));
  }

  /** Returns the stage that follows from a choice. */
  Stage advance(int[][] choice) {
    List<Decomposition> growing = new ArrayList<>();
    List<Decomposition> stopped = new ArrayList<>();
    for (int i = 0; i < members(); i++) {
      Decomposition chains = open.get(i);
      Graph graph = graph(i);
      int offset = twoSided ? graph.firstChain() : 0;
      int[] arriving = new int[chains.chainCount()];
      Arrays.fill(arriving, Graph.NONE);
      for (int left = 0; left < graph.firstChain(); left++) {
        arriving[graph.head(choice[i][left]) - offset] = graph.set(choice[i][left]);
      }
      Decomposition.Builder stillOpen = new Decomposition.Builder();
      Decomposition.Builder closed = new Decomposition.Builder();
      boolean below = 2 * level < problem.n();
      for (int c = 0; c < arriving.length; c++) {
        Decomposition.Builder out = twoSided && arriving[c] == Graph.NONE ? closed : stillOpen;
        int top = twoSided ? graph.set(choice[i][offset + c]) : below ? Graph.NONE : arriving[c];
        if (below && arriving[c] != Graph.NONE) {
          out.add(arriving[c]);
        }
        for (int k = 0; k < chains.size(c); k++) {
          out.add(chains.set(c, k));
        }
        if (top != Graph.NONE) {
          out.add(top);
        }
        out.endChain();
      }
      growing.add(stillOpen.build());
      stopped.add(closed.build());
    }
    return new Stage(stage.depth() + 1, rotation, growing, stopped, stage);
  }
}
