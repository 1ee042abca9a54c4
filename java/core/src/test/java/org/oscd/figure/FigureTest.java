package org.oscd.figure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oscd.catalogue.Catalogue;
import org.oscd.construct.Classical;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.draw.Picture;
import org.oscd.draw.Svg;
import org.oscd.draw.Tikz;
import org.w3c.dom.Document;

final class FigureTest {
  private static Family stored(int n, Kind kind) {
    return Catalogue.build(n, Catalogue.best(n, kind), kind).orElseThrow();
  }

  private static List<Picture> panels(Figure figure) {
    return figure.sheet(Page.TEXT).panels();
  }

  private static <T> List<T> all(Picture picture, Class<T> type) {
    return picture.shapes.stream().filter(type::isInstance).map(type::cast).toList();
  }

  private static Stream<String> labels(Figure figure) {
    return all(panels(figure).get(0), Picture.Label.class).stream().map(Picture.Label::text);
  }

  private static Document parse(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
  }

  @Test
  void aHasseDiagramHasEveryEdgeAndAPenForEachMember() {
    Picture picture = panels(Figure.of(stored(4, Kind.EDGE_DISJOINT))).get(0);
    Map<Picture.Pen, Long> lines =
        all(picture, Picture.Line.class).stream()
            .collect(Collectors.groupingBy(Picture.Line::pen, Collectors.counting()));
    // An SCD of Q_4 has 16 - 6 edges, and one more line in the legend.
    assertThat(lines)
        .isEqualTo(
            Map.of(
                Picture.Pen.FAINT,
                32L,
                Picture.Pen.of(0),
                11L,
                Picture.Pen.of(1),
                11L,
                Picture.Pen.of(2),
                11L));
  }

  @Test
  void theTableOfGksHasTheFiveRowsOfV7() throws Exception {
    Figure figure = Figure.of(new Family(7, List.of(Classical.GKS.of(7))));
    assertThat(labels(figure).filter(label -> label.startsWith("{")))
        .hasSize(10)
        .contains("{}", "{1,2,3,4,5,6,7}");
    assertThat(parse(figure.svg().text()).getElementsByTagName("circle").getLength()).isEqualTo(20);
  }

  @Test
  void labelsAreSetsOrBitstringsInEveryStyle() {
    assertThat(labels(Figure.ofNecklacePoset(5))).hasSize(8).contains("{1,3}", "{1,2,3,4}");
    for (Figure.Style style : Figure.Style.values()) {
      Figure figure = Figure.of(new Family(5, List.of(Classical.GKS.of(5)))).style(style);
      assertThat(labels(figure.labels(Figure.Labels.SETS))).contains("{}").doesNotContain("00000");
      assertThat(labels(figure.labels(Figure.Labels.BITS))).contains("00000").doesNotContain("{}");
    }
  }

  @Test
  void chainsOfOneSetAreFramed() {
    assertThat(all(panels(Figure.of(stored(6, Kind.EDGE_DISJOINT))).get(1), Picture.Box.class))
        .filteredOn(box -> box.pen().equals(Picture.Pen.solid(1)))
        .hasSize(5);
  }

  @Test
  void anScdOfNecklacesTakesOneOfTheParallelLines() {
    Picture bare = panels(Figure.ofNecklacePoset(6)).get(0);
    Picture picture = panels(jordan(6)).get(0);
    // N_6 has 14 necklaces in 4 chains, 5 of them deficient. One more line is in the legend.
    assertThat(all(picture, Picture.Line.class))
        .hasSize(all(bare, Picture.Line.class).size() + 1)
        .filteredOn(line -> line.pen().equals(Picture.Pen.of(0)))
        .hasSize(14 - 4 + 1);
    assertThat(all(picture, Picture.Box.class))
        .filteredOn(box -> box.fill() == 0xffffff)
        .hasSize(5);
  }

  private static Figure jordan(int n) {
    return Figure.of(new Family(n, List.of(Classical.JORDAN.necklaces(n))))
        .style(Figure.Style.NECKLACES);
  }

  @Test
  void edgeDisjointMembersShareNoLineOfTheNecklacePoset() {
    Set<List<Picture.Point>> taken = new HashSet<>();
    for (Picture panel :
        panels(Figure.of(stored(7, Kind.EDGE_DISJOINT)).style(Figure.Style.NECKLACES))) {
      all(panel, Picture.Line.class).stream()
          .skip(1) // This is the legend.
          .filter(line -> !line.pen().equals(Picture.Pen.FAINT))
          .forEach(line -> taken.add(line.points()));
    }
    // Each of the four SCDs has the 20 necklaces of N_7 in 5 chains.
    assertThat(taken).hasSize(4 * (20 - 5));
  }

  @Test
  void fourScdsOfQ6FitOnePageWithAllTheirLabels() {
    Figure figure = Figure.of(stored(6, Kind.EDGE_DISJOINT));
    assertThat(figure.sheet(Page.TEXT).rows()).hasSize(2);
    assertThat(figure.tikz())
        .extracting(Drawing::excessHeight, Drawing::missingLabels)
        .containsOnly(0);
    assertThat(figure.columns(1).sheet(Page.TEXT).rows()).hasSize(4);
    assertThat(figure.tikz().excessHeight()).isGreaterThan(500);
    assertThatThrownBy(figure.columns(4)::tikz).hasMessageContaining("fewer columns");
    assertThat(figure.columns(Integer.MAX_VALUE).sheet(Page.FREE).rows()).hasSize(1);
  }

  @Test
  void theMiddleEdgesOfN10HaveRoom() {
    assertThat(jordan(10).tikz().missingLabels()).isZero();
    Picture panel = panels(jordan(10)).get(0);
    List<Double> rises =
        all(panel, Picture.Line.class).stream()
            .map(Picture.Line::points)
            .filter(path -> Math.abs(path.get(0).y() - panel.height / 2) < 30)
            .map(path -> path.get(0).y() - path.get(path.size() - 1).y())
            .toList();
    assertThat(rises).isNotEmpty().allMatch(rise -> rise > 30);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void aFigureKeepsToItsWidthAndNothingCrossesALabel(int n) {
    List<Figure> figures = new ArrayList<>();
    for (Kind kind : List.of(Kind.EDGE_DISJOINT, Kind.ORTHOGONAL)) {
      Family family = stored(n, kind);
      figures.add(Figure.of(family).style(Figure.Style.TABLE).members(List.of(family.size() - 1)));
      if (n <= HasseDiagram.MAX_DIMENSION) {
        Figure overlay = Figure.of(family).style(Figure.Style.HASSE).overlay(true);
        assertThat(labels(overlay).count())
            .isEqualTo(family.size() + (1 << n) - (n == 8 ? 56 + 70 + 56 : 0))
            .isEqualTo(family.size() + (1 << n) - overlay.tikz().missingLabels());
        figures.add(overlay);
        figures.add(Figure.of(family).style(Figure.Style.HASSE).overlay(false));
      }
    }
    if (n <= NecklaceDiagram.MAX_DIMENSION) {
      figures.add(jordan(n));
    }
    for (Figure figure : figures) {
      Sheet sheet = figure.sheet(Page.TEXT);
      assertThat(sheet.width()).isLessThan(Page.TEXT.width() + 0.01);
      sheet.panels().forEach(FigureTest::assertLegible);
    }
  }

  private static void assertLegible(Picture panel) {
    assertThat(panel.height).isLessThan(Page.TEXT.height() + 1);
    List<Rectangle2D> taken = new ArrayList<>();
    List<Picture.Line> lines = all(panel, Picture.Line.class);
    for (Picture.Label label : all(panel, Picture.Label.class)) {
      double length = Picture.textWidth(label.text().length(), label.size());
      double width = label.upright() ? label.size() : length;
      double height = label.upright() ? length : label.size();
      double before =
          switch (label.anchor()) {
            case START -> 0;
            case MIDDLE -> width / 2;
            case END -> width;
          };
      Rectangle2D room =
          new Rectangle2D.Double(label.x() - before, label.y() - height / 2, width, height);
      assertThat(label.size()).isGreaterThanOrEqualTo(6);
      assertThat(new Rectangle2D.Double(-0.1, 0, panel.width + 0.2, panel.height).contains(room))
          .as("%s is inside", label)
          .isTrue();
      assertThat(taken.stream().filter(room::intersects)).as("%s", label).isEmpty();
      assertThat(lines.stream().filter(line -> crosses(line.points(), room)))
          .as("%s", label)
          .isEmpty();
      taken.add(room);
    }
  }

  private static boolean crosses(List<Picture.Point> path, Rectangle2D room) {
    return IntStream.range(1, path.size())
        .anyMatch(
            k ->
                room.intersectsLine(
                    path.get(k - 1).x(), path.get(k - 1).y(), path.get(k).x(), path.get(k).y()));
  }

  @Test
  void whatCannotBeDrawnIsRefused() {
    Family twice = new Family(2, List.of(Decomposition.of(new int[] {0, 1, 3}, new int[] {1})));
    for (Figure.Style style : Figure.Style.values()) {
      assertThatThrownBy(Figure.of(twice).style(style)::svg)
          .isInstanceOf(Figure.NotDrawableException.class);
    }
    assertThatThrownBy(() -> Figure.of(twice).members(List.of(1))).hasMessageContaining("from 0");
    assertThatThrownBy(() -> Figure.ofNecklacePoset(5).style(Figure.Style.HASSE))
        .hasMessageContaining("needs a family");
    assertThatThrownBy(Figure.ofNecklacePoset(0)::svg).hasMessageContaining("from 1 to 10");
  }

  @Test
  void textStaysText() throws Exception {
    Picture picture = new Picture(10, 10);
    picture.label(0, 0, "</text>&\\input{x}%\0", 9, Picture.Anchor.START);
    assertThat(parse(Svg.of(picture)).getElementsByTagName("text").item(0).getTextContent())
        .isEqualTo("</text>&\\input{x}% ");
    assertThat(Tikz.stacked(List.of(picture), 0)).doesNotContain("\\input", "% ", "&");
  }
}
