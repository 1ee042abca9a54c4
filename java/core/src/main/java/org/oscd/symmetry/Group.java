package org.oscd.symmetry;

/**
 * A group that acts on sets by renaming their elements. Its members are called <em>renamings</em>,
 * as "member" and "element" are taken. They are numbered from 0, which is the identity.
 */
public interface Group {
  int order();

  /** Returns the image of a set under renaming g. */
  int apply(int set, int g);

  /** Returns the renaming that undoes g. */
  int inverse(int g);

  /** Returns the renaming that does g first, and then h. */
  int then(int g, int h);
}
