package org.oscd.symmetry;

/** A group of renamings of the elements, numbered from the identity 0. */
public interface Group {
  int order();

  /** Returns the image of a set under one renaming. */
  int apply(int set, int g);

  /** Returns the renaming that undoes one. */
  int inverse(int g);
}
