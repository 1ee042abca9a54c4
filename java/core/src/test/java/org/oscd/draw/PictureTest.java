package org.oscd.draw;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oscd.Fixtures;
import org.oscd.catalogue.Catalogue;
import org.oscd.construct.Classical;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.w3c.dom.Document;

final class PictureTest {
  private static Document parse(Picture picture) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(Svg.of(picture).getBytes(UTF_8)));
  }

  private static Stream<String> labels(Picture picture) {
    return picture.shapes.stream()
        .filter(Picture.Label.class::isInstance)
        .map(shape -> ((Picture.Label) shape).text());
  }

  @Test
  void aHasseDiagramHasEveryEdgeAndAPenForEachMember() {
    Picture picture =
        HasseDiagram.of(Fixtures.find(4, 3, "edge-disjoint"), List.of(0, 1, 2), Page.FREE);
    Map<Picture.Pen, Long> lines =
        picture.shapes.stream()
            .filter(Picture.Line.class::isInstance)
            .collect(
                Collectors.groupingBy(
                    shape -> ((Picture.Line) shape).pen(), Collectors.counting()));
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
    Picture picture =
        ChainTable.of(new Family(7, List.of(Classical.GKS.of(7))), List.of(0), Page.TEXT).get(0);
    assertThat(labels(picture).filter(label -> label.startsWith("{")))
        .hasSize(10)
        .contains("{}", "{1,2,3,4,5,6,7}");
    assertThat(parse(picture).getElementsByTagName("circle").getLength()).isEqualTo(20);
  }

  @Test
  void theNecklacePosetNamesItsNodes() {
    assertThat(labels(NecklaceDiagram.of(5, false, Map.of(), Page.FREE)))
        .hasSize(8)
        .contains("{1,3}", "{1,2,3,4}");
  }

  private static <T> List<T> all(Picture picture, Class<T> type) {
    return picture.shapes.stream().filter(type::isInstance).map(type::cast).toList();
  }

  @Test
  void chainsOfOneSetAreFramed() {
    Picture picture = HasseDiagram.of(Fixtures.find(6, 3, "edge-disjoint"), List.of(1), Page.TEXT);
    assertThat(all(picture, Picture.Box.class))
        .filteredOn(box -> box.pen().equals(Picture.Pen.solid(1)))
        .hasSize(5);
  }

  @Test
  void anScdOfNecklacesTakesOneOfTheParallelLines() {
    Picture bare = NecklaceDiagram.of(6, false, Map.of(), Page.TEXT);
    Picture picture =
        NecklaceDiagram.of(6, false, Map.of(0, Classical.JORDAN.necklaces(6)), Page.TEXT);
    // N_6 has 14 necklaces in 4 chains, 5 of them deficient. One more line is in the legend.
    assertThat(all(picture, Picture.Line.class))
        .hasSize(all(bare, Picture.Line.class).size() + 1)
        .filteredOn(line -> line.pen().equals(Picture.Pen.of(0)))
        .hasSize(14 - 4 + 1);
    assertThat(all(picture, Picture.Box.class))
        .filteredOn(box -> box.fill() == 0xffffff)
        .hasSize(5);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void panelsFitThePageAndNothingCrossesALabel(int n) {
    List<Picture> panels = new ArrayList<>();
    for (Kind kind : List.of(Kind.EDGE_DISJOINT, Kind.ORTHOGONAL)) {
      Family family = Catalogue.build(n, Catalogue.best(n, kind), kind).orElseThrow();
      List<Integer> members = IntStream.range(0, family.size()).boxed().toList();
      panels.addAll(ChainTable.of(family, List.of(family.size() - 1), Page.TEXT));
      if (n <= HasseDiagram.MAX_DIMENSION) {
        Picture hasse = HasseDiagram.of(family, members, Page.TEXT);
        assertThat(labels(hasse).count())
            .isEqualTo(family.size() + (1 << n) - (n == 8 ? 56 + 70 + 56 : 0));
        panels.add(hasse);
      }
    }
    if (n <= NecklaceDiagram.MAX_DIMENSION) {
      panels.add(NecklaceDiagram.of(n, false, Map.of(0, Classical.JORDAN.necklaces(n)), Page.TEXT));
    }
    panels.forEach(PictureTest::assertLegible);
  }

  private static void assertLegible(Picture panel) {
    assertThat(panel.width).isLessThanOrEqualTo(Page.TEXT.width());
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
      assertThat(label.size()).isGreaterThanOrEqualTo(7);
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
  void textStaysText() throws Exception {
    Picture picture = new Picture(10, 10);
    picture.label(0, 0, "</text>&\\input{x}%\0", 9, Picture.Anchor.START);
    assertThat(parse(picture).getElementsByTagName("text").item(0).getTextContent())
        .isEqualTo("</text>&\\input{x}% ");
    assertThat(Tikz.panels(List.of(picture))).doesNotContain("\\input", "% ", "&");
  }
}
