package org.oscd.format.guess;

/** Says where and why a text cannot be meant in some notation. */
final class Misfit extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The place in the text. */
  final int at;

  final String why;

  Misfit(Item item, String why) {
    super(why);
    at = item.at();
    this.why = why;
  }

  static Misfit nesting(Item item, String why) {
    return new Misfit(
        item,
        "unclear nesting: "
            + why
            + "; a family is a list of decompositions, each a list of chains, each a list of sets");
  }
}
