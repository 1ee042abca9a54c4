package org.oscd.engine.layer;

import java.util.ArrayList;
import java.util.List;
import org.oscd.cube.Decomposition;
import org.oscd.engine.layer.imposed.Symmetry;
import org.oscd.machine.Context;

/**
 * Puts the finished members together from the chains that ended in each layer. It lets go of a
 * member's pieces once they are joined, so that a large family is never held twice.
 */
final class Assembly {
  private final Symmetry symmetry;

  // For each grown member, its chains that ended under the group, and those that ended after the
  // group was given up. The longest come first.
  private final List<List<Decomposition>> underGroup = new ArrayList<>();
  private final List<List<Decomposition>> afterGroup = new ArrayList<>();

  /** Takes a partial family that has all its layers, and keeps no reference to it. */
  Assembly(PartialFamily last) {
    List<PartialFamily> history = last.history();
    symmetry = history.get(0).symmetry();
    while (underGroup.size() < symmetry.members()) {
      underGroup.add(new ArrayList<>());
    }
    while (afterGroup.size() < symmetry.dropped().members()) {
      afterGroup.add(new ArrayList<>());
    }
    for (PartialFamily family : history) {
      for (int i = 0; i < family.closed().size(); i++) {
        pieces(family, i).add(0, family.closed().get(i));
      }
    }
    for (int i = 0; i < last.open().size(); i++) {
      pieces(last, i).add(0, last.open().get(i).toDecomposition());
    }
  }

  private List<Decomposition> pieces(PartialFamily family, int member) {
    return (family.isUnrolled() ? afterGroup : underGroup).get(member);
  }

  /** Returns all members, rolled up if their symmetry is a rotation. This can be called once. */
  List<Decomposition> members(Context context) {
    return symmetry.complete(i -> join(underGroup.get(i)), i -> join(afterGroup.get(i)), context);
  }

  private static Decomposition join(List<Decomposition> pieces) {
    int sets = 0;
    int chains = 0;
    for (Decomposition piece : pieces) {
      sets += piece.setCount();
      chains += piece.chainCount();
    }
    Decomposition.Builder out = new Decomposition.Builder(sets, chains);
    pieces.forEach(out::addAll);
    pieces.clear();
    return out.build();
  }
}
