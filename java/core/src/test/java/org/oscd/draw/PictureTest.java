package org.oscd.draw;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.oscd.Fixtures;
import org.oscd.construct.Classical;
import org.oscd.cube.Family;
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
    Picture picture = HasseDiagram.of(Fixtures.find(4, 3, "edge-disjoint"));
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
    Picture picture = ChainTable.of(new Family(7, List.of(Classical.GKS.of(7))));
    assertThat(labels(picture).filter(label -> label.startsWith("{")))
        .hasSize(10)
        .contains("{}", "{1,2,3,4,5,6,7}");
    assertThat(parse(picture).getElementsByTagName("circle").getLength()).isEqualTo(20);
  }

  @Test
  void theNecklacePosetNamesItsNodes() {
    assertThat(labels(NecklaceDiagram.of(5, false))).hasSize(8).contains("{1,3}", "{1,2,3,4}");
  }

  @Test
  void textStaysText() throws Exception {
    Picture picture = new Picture(10, 10);
    picture.label(0, 0, "</text>&\\input{x}%\0", 9, Picture.Anchor.START);
    assertThat(parse(picture).getElementsByTagName("text").item(0).getTextContent())
        .isEqualTo("</text>&\\input{x}% ");
    assertThat(Tikz.picture(picture)).doesNotContain("\\input", "%", "&");
  }
}
