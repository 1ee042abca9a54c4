package org.oscd.figure;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.cube.Cube;
import org.oscd.cube.Family;
import org.oscd.draw.Svg;
import org.oscd.draw.Tikz;
import org.oscd.verify.Property;
import org.oscd.verify.Verifier;
import org.oscd.verify.Witness;

/**
 * A picture of a family or of the necklace poset. Each setting returns this figure, as in {@code
 * Figure.of(family).style(Style.HASSE).columns(2).tikz().text()}. Lengths are in points.
 */
public final class Figure {
  /** How a family is shown. */
  public enum Style {
    /** The cube, with each member's chains in its colour. This takes n up to 8. */
    HASSE,
    /** One chain a row, with the element that each step adds. This takes n up to 16. */
    TABLE,
    /**
     * The necklace poset, with members that are unimodal SCDs of it or are unrolled from such. This
     * takes n up to 10.
     */
    NECKLACES;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** How a set is written. */
  public enum Labels {
    /** By its elements, as in {1,3}. */
    SETS,
    /** As a bitstring such as 1010, with element 1 leftmost. */
    BITS;

    String of(int set, int n) {
      return this == BITS ? Cube.format(set, n) : "{" + elements(set) + "}";
    }

    static String elements(int set) {
      return BitSet.valueOf(new long[] {set}).stream()
          .mapToObj(bit -> String.valueOf(bit + 1))
          .collect(Collectors.joining(","));
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Says that a family is not of the sort that the chosen style shows. */
  public static final class NotDrawableException extends OscdException {
    private static final long serialVersionUID = 1;

    NotDrawableException(String message) {
      super(message);
    }
  }

  private static final int LARGEST_DEFAULT_OVERLAY = 5;
  private static final int LARGEST_DEFAULT_HASSE = 6;
  private static final int LEAST_LENGTH = 100;

  /** At this zoom, the type of an SVG is 12 pixels high. */
  private static final double PIXELS_PER_POINT = 1.5;

  private final int n;
  private final @Nullable Family family;
  private Style style;
  private List<Integer> members;
  private boolean reduced;
  private @Nullable Boolean overlay;
  private @Nullable Labels labels;
  private @Nullable Integer columns;
  private @Nullable Double width;
  private @Nullable Double height;

  private Figure(int n, @Nullable Family family, Style style) {
    this.n = n;
    this.family = family;
    this.style = style;
    members = IntStream.range(0, family == null ? 0 : family.size()).boxed().toList();
  }

  /** Starts a figure of a family, as a Hasse diagram up to n = 6 and as a table beyond. */
  public static Figure of(Family family) {
    int n = family.n();
    return new Figure(n, family, n <= LARGEST_DEFAULT_HASSE ? Style.HASSE : Style.TABLE);
  }

  /** Starts a figure of the necklace poset N_n with no chains in it. */
  public static Figure ofNecklacePoset(int n) {
    return new Figure(n, null, Style.NECKLACES);
  }

  /** Chooses how the family is shown. */
  public Figure style(Style style) {
    refuse(family == null && style != Style.NECKLACES, "the style " + style + " needs a family");
    this.style = requireNonNull(style);
    return this;
  }

  /** Chooses the members to show, counted from 0. The figure numbers them from 1. */
  public Figure members(List<Integer> indices) {
    int size = family == null ? 0 : family.size();
    refuse(
        indices.isEmpty() || indices.stream().anyMatch(i -> i < 0 || i >= size),
        "choose one or more of the " + size + " members, counted from 0, and not " + indices);
    members = indices.stream().distinct().toList();
    return this;
  }

  /**
   * Draws the members over each other, or each in a panel. By default they are drawn over each
   * other up to n = 5, except in a table.
   */
  public Figure overlay(boolean overlay) {
    this.overlay = overlay;
    return this;
  }

  /** Leaves out the edges of the necklace poset that lead outwards from a deficient necklace. */
  public Figure reduced(boolean reduced) {
    this.reduced = reduced;
    return this;
  }

  /**
   * Chooses how sets are written. By default they are bitstrings in a Hasse diagram, and in the
   * necklace poset from n = 9 on.
   */
  public Figure labels(Labels labels) {
    this.labels = requireNonNull(labels);
    return this;
  }

  /** Puts so many panels side by side. By default it is as many as suits the room best. */
  public Figure columns(int columns) {
    refuse(columns < 1, "the number of columns must be at least 1, not " + columns);
    this.columns = columns;
    return this;
  }

  /** Limits the width of the whole figure. The default is 345 for {@link #tikz}, and else none. */
  public Figure width(int points) {
    width = requireLength(points, "width");
    return this;
  }

  /**
   * Sets the height that it should keep to. The default is 500 for {@link #tikz}, and else none.
   */
  public Figure height(int points) {
    height = requireLength(points, "height");
    return this;
  }

  /**
   * Draws the figure as SVG.
   *
   * @throws NotDrawableException if the family does not suit the style, as do the other two ways to
   *     draw
   */
  public Drawing svg() {
    return draw(Page.FREE, sheet -> Svg.of(sheet.whole(), PIXELS_PER_POINT));
  }

  /** Draws the figure as a LaTeX document whose one page has the figure's size. */
  public Drawing latex() {
    return draw(Page.FREE, sheet -> Tikz.document(sheet.whole()));
  }

  /**
   * Draws the figure as code to input into a document that loads the package tikz. It is made to
   * fit a float on one page. One that cannot breaks across pages if it is input outside a float.
   */
  public Drawing tikz() {
    return draw(Page.TEXT, sheet -> Tikz.stacked(sheet.rows(), Sheet.GUTTER));
  }

  private Drawing draw(Page usual, Function<Sheet, String> writer) {
    Sheet sheet = sheet(usual);
    return new Drawing(writer.apply(sheet), sheet.excess(page(usual)), sheet.missingLabels());
  }

  private Page page(Page usual) {
    return new Page(
        requireNonNullElse(width, usual.width()), requireNonNullElse(height, usual.height()));
  }

  /** Lays the figure out, on a page whose lengths hold unless others have been set. */
  Sheet sheet(Page usual) {
    Page page = page(usual);
    Sheet.Subject subject = subject();
    return (columns == null ? Sheet.best(subject, page) : subject.draw(page, columns))
        .orElseThrow(
            () ->
                new OscdException(
                    "this figure is too wide; allow it more width"
                        + (columns == null || columns == 1 ? "" : ", or fewer columns")));
  }

  private Sheet.Subject subject() {
    refuse(reduced && style != Style.NECKLACES, "only the necklace poset can be reduced");
    refuse(
        style == Style.TABLE && Boolean.TRUE.equals(overlay),
        "a table has no overlay; choose the style hasse or necklaces");
    List<List<Integer>> panels =
        members.isEmpty() || requireNonNullElse(overlay, n <= LARGEST_DEFAULT_OVERLAY)
            ? List.of(members)
            : members.stream().map(List::of).toList();
    if (family == null || style == Style.NECKLACES) {
      // Past n = 8 the bitstring is the shorter label in the wide levels.
      Labels chosen = requireNonNullElse(labels, n <= 8 ? Labels.SETS : Labels.BITS);
      return new NecklaceDiagram(n, reduced, family, panels, chosen);
    }
    Optional<Witness> fault = new Verifier(family).check(Property.CHAIN_DECOMPOSITIONS);
    if (fault.isPresent()) {
      throw new NotDrawableException("these are no chain decompositions: " + fault.get().reason());
    }
    return style == Style.TABLE
        ? new ChainTable(family, members, requireNonNullElse(labels, Labels.SETS))
        : new HasseDiagram(family, panels, requireNonNullElse(labels, Labels.BITS));
  }

  private static double requireLength(int points, String name) {
    refuse(
        points < LEAST_LENGTH,
        "the " + name + " must be at least " + LEAST_LENGTH + " points, not " + points);
    return points;
  }

  private static void refuse(boolean wrong, String message) {
    if (wrong) {
      throw new OscdException(message);
    }
  }
}
