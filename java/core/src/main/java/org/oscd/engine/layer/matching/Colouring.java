package org.oscd.engine.layer.matching;

import static org.oscd.engine.layer.graph.Graph.NONE;

import com.carrotsearch.hppc.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.oscd.engine.layer.graph.Arc;
import org.oscd.engine.layer.graph.Covers;
import org.oscd.engine.layer.graph.Graph;
import org.oscd.symmetry.Group;

/**
 * A first layer with no edge to spare, as a colouring of its arcs. All s members of such a layer
 * have the same graph, in which every node has s arcs, and each arc goes to one member.
 *
 * <p>A colour is either one member, or a <em>pair</em> of members who have not yet divided their
 * arcs. The invariant is that each node has one arc of each single colour and two of each pair's.
 *
 * <p>A down arc and an up arc of one colour at a middle set w may become a chain x, w, y. There is
 * one other middle set w' between x and y. If the arcs from x to w' and from w' to y have one
 * colour too, the four are a <em>diamond</em>. A colouring with no diamond solves the layer,
 * however its pairs are divided.
 */
final class Colouring {
  final Graph graph;

  /** The number of arcs at each node, which is also that of the members. */
  final int degree;

  /** Colour c below this stands for members 2c and 2c + 1, and any other for member c + pairs. */
  final int pairs;

  private final Covers covers;
  private final Group group;

  // The colour of each slot of each left node, and the same by right nodes.
  private final byte[] colours;
  private final byte[] coloursByRight;

  /** Starts from a perfect matching for each member, of which no two share an arc. */
  Colouring(Graph graph, byte[][] slots, int pairs) {
    this.graph = graph;
    this.pairs = pairs;
    covers = graph.covers();
    group = covers.group();
    degree = slots.length;
    colours = new byte[graph.lefts() * degree];
    coloursByRight = new byte[colours.length];
    for (int member = 0; member < degree; member++) {
      for (int left = 0; left < graph.lefts(); left++) {
        paint(Arc.of(left, slots[member][left]), member < 2 * pairs ? member / 2 : member - pairs);
      }
    }
  }

  /** Returns the number of colours. */
  int count() {
    return degree - pairs;
  }

  /** Numbers the arcs from 0, without gaps. */
  int index(int arc) {
    return Arc.node(arc) * degree + Arc.slot(arc);
  }

  int colour(int arc) {
    return colours[index(arc)];
  }

  void paint(int arc, int colour) {
    colours[index(arc)] = (byte) colour;
    coloursByRight[index(graph.twin(Arc.node(arc), Arc.slot(arc)))] = (byte) colour;
  }

  /** Returns a bit for each slot of a right or a left node that has a colour. */
  int slotsOf(int colour, boolean right, int node) {
    byte[] table = right ? coloursByRight : colours;
    int slots = 0;
    for (int slot = 0; slot < degree; slot++) {
      slots |= ((table[node * degree + slot] ^ colour) - 1) >>> 31 << slot;
    }
    return slots;
  }

  /** Returns the arc of a slot, at a right node or at a left one. */
  int arcAt(boolean right, int node, int slot) {
    return right ? graph.arcInto(node, slot) : Arc.of(node, slot);
  }

  /** Returns the right or the left node of an arc. */
  int end(boolean right, int arc) {
    return right ? graph.head(Arc.node(arc), Arc.slot(arc)) : Arc.node(arc);
  }

  /**
   * Counts the diamonds that an arc would be in if it had some colour.
   *
   * @param others if given, gets the three other arcs of each
   */
  int diamonds(int arc, int colour, @Nullable IntArrayList others) {
    int left = Arc.node(arc);
    if (graph.isStop(left, Arc.slot(arc))) {
      return 0;
    }
    // The arcs at the chain's other end are those of its top, or those into its bottom.
    boolean isUp = left >= graph.newSets();
    int otherEnd = isUp ? graph.bottom(left) : graph.top(end(true, arc));
    int count = 0;
    int edges = slotsOf(colour, isUp, otherEnd) & ~graph.stops(otherEnd);
    for (; edges != 0; edges &= edges - 1) {
      int mate = arcAt(isUp, otherEnd, Integer.numberOfTrailingZeros(edges));
      if (isDiamond(Math.min(arc, mate), Math.max(arc, mate), others)) {
        count++;
        if (others != null) {
          others.add(mate);
        }
      }
    }
    return count;
  }

  /**
   * Says whether the other way between the ends of a chain has one colour. The chain adds element a
   * and then b, so the other way adds b and then a. Both are named as seen from the lower set.
   */
  private boolean isDiamond(int down, int up, @Nullable IntArrayList otherWay) {
    int lower = Arc.node(down);
    int a = covers.element(lower, Arc.slot(down));
    int b = group.apply(covers.element(Arc.node(up), Arc.slot(up)), fromTop(down, Arc.node(up)));
    int otherDown = Arc.of(lower, covers.slot(lower, b));
    int top = graph.top(end(true, otherDown));
    int otherUp =
        Arc.of(top, covers.slot(top, group.apply(a, group.inverse(fromTop(otherDown, top)))));
    boolean isDiamond = colour(otherDown) == colour(otherUp);
    if (isDiamond && otherWay != null) {
      otherWay.add(otherDown, otherUp);
    }
    return isDiamond;
  }

  /** Returns the renaming from a top's view to that of the lower set whose arc meets its chain. */
  private int fromTop(int down, int top) {
    return group.then(graph.renamingOfTop(top), covers.renaming(Arc.node(down), Arc.slot(down)));
  }

  /**
   * Returns for each member and left node its slot. The arcs of a pair form cycles of even length,
   * and its two members take the arcs of each cycle in turn.
   */
  byte[][] divide() {
    byte[][] slots = new byte[degree][graph.lefts()];
    boolean[] done = new boolean[colours.length];
    for (int index = 0; index < colours.length; index++) {
      int arc = Arc.of(index / degree, index % degree);
      int colour = colour(arc);
      for (boolean second = false; arc != NONE && !done[index(arc)]; second = !second) {
        done[index(arc)] = true;
        int member = colour < pairs ? 2 * colour + (second ? 1 : 0) : colour + pairs;
        slots[member][Arc.node(arc)] = (byte) Arc.slot(arc);
        arc = otherOfColour(arc, !second);
      }
    }
    return slots;
  }

  /** Returns the other arc of an arc's colour at its right or left node, or {@code NONE}. */
  private int otherOfColour(int arc, boolean right) {
    int node = end(right, arc);
    for (int rest = slotsOf(colour(arc), right, node); rest != 0; rest &= rest - 1) {
      int other = arcAt(right, node, Integer.numberOfTrailingZeros(rest));
      if (other != arc) {
        return other;
      }
    }
    return NONE;
  }
}
