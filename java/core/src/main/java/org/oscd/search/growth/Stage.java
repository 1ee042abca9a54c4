package org.oscd.search.growth;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.symmetry.Rotation;

/**
 * The members after some layers. A member that is the image of another is left out.
 *
 * @param depth the number of finished layers
 * @param rotation each chain here stands for all its images under this
 * @param open for each member, the chains that may still grow
 * @param closed for each member, the chains that stopped in the last layer
 * @param previous the stage before the last layer
 */
record Stage(
    int depth,
    Rotation rotation,
    List<Decomposition> open,
    List<Decomposition> closed,
    @Nullable Stage previous) {
  /** Returns the stage in which every set of level floor(n/2) is an open chain. */
  static Stage start(int members, Symmetry symmetry) {
    int n = symmetry.n();
    Rotation rotation = symmetry.rotationOn(n / 2);
    Decomposition.Builder middle = new Decomposition.Builder();
    for (int set : Cube.level(n, n / 2)) {
      if (rotation.least(set) == set) {
        middle.addChain(set);
      }
    }
    return new Stage(
        0,
        rotation,
        Collections.nCopies(members, middle.build()),
        Collections.nCopies(members, Decomposition.of()),
        null);
  }

  /** Returns the open chains for a layer with this stage's rotation, or with none. */
  List<Decomposition> openUnder(Rotation wanted) {
    if (wanted.equals(rotation)) {
      return open;
    }
    List<Decomposition> unrolled = new ArrayList<>();
    for (Decomposition chains : open) {
      Decomposition.Builder out = new Decomposition.Builder();
      rotation.unroll(chains, out);
      unrolled.add(out.build());
    }
    return unrolled;
  }

  /** Unrolls the last stage. */
  Family family(Symmetry symmetry) {
    int n = symmetry.n();
    List<Decomposition> members = new ArrayList<>();
    for (int i = 0; i < open.size(); i++) {
      Decomposition.Builder out = new Decomposition.Builder(1 << n, Cube.width(n));
      rotation.unroll(open.get(i), out);
      for (Stage stage = this; stage != null; stage = stage.previous) {
        stage.rotation.unroll(stage.closed.get(i), out);
      }
      Decomposition member = out.build();
      members.add(member);
      if (i < symmetry.pairs()) {
        members.add(symmetry.image(member));
      }
    }
    return new Family(n, members);
  }
}
