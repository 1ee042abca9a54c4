package org.oscd.draw;

import static org.oscd.draw.Picture.number;

import java.io.StringWriter;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes a picture as SVG. */
public final class Svg {
  private final XMLStreamWriter xml;

  private Svg(XMLStreamWriter xml) {
    this.xml = xml;
  }

  public static String of(Picture picture) {
    return of(picture, 1);
  }

  /** Returns a picture that is shown with so many pixels to the point. */
  public static String of(Picture picture, double zoom) {
    StringWriter text = new StringWriter();
    try {
      new Svg(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text))
          .write(picture, zoom);
    } catch (XMLStreamException e) {
      throw new IllegalStateException("writing to memory failed", e);
    }
    return text + "\n";
  }

  private void write(Picture picture, double zoom) throws XMLStreamException {
    xml.writeStartElement("svg");
    xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
    with("width", zoom * picture.width).with("height", zoom * picture.height);
    with("viewBox", "0 0 " + pair(picture.width, picture.height)).with("font-family", "monospace");
    empty("rect").with("width", picture.width).with("height", picture.height).with("fill", "white");
    shapes(picture);
    xml.writeEndElement();
    xml.close();
  }

  private void shapes(Picture picture) throws XMLStreamException {
    for (Picture.Shape shape : picture.shapes) {
      if (shape instanceof Picture.Line line) {
        String points =
            line.points().stream()
                .map(at -> number(at.x()) + "," + number(at.y()))
                .collect(Collectors.joining(" "));
        empty("polyline").with("points", points).with("fill", "none").stroke(line.pen());
      } else if (shape instanceof Picture.Box box) {
        empty("rect").with("x", box.x() - box.width() / 2).with("y", box.y() - box.height() / 2);
        with("width", box.width()).with("height", box.height()).with("rx", Picture.CORNER);
        with("fill", colour(box.fill())).stroke(box.pen());
      } else if (shape instanceof Picture.Part part) {
        xml.writeStartElement("g");
        with("transform", "translate(" + pair(part.x(), part.y()) + ")");
        shapes(part.picture());
        xml.writeEndElement();
      } else if (shape instanceof Picture.Dot dot) {
        empty("circle").with("cx", dot.x()).with("cy", dot.y()).with("r", Picture.DOT_RADIUS);
        with("stroke", "black").with("fill", dot.filled() ? "black" : "white");
      } else if (shape instanceof Picture.Label label) {
        label(label);
      }
    }
  }

  private void stroke(Picture.Pen pen) throws XMLStreamException {
    with("stroke", colour(pen.colour())).with("stroke-width", pen.width());
    if (!pen.dashes().isEmpty()) {
      String dashes = pen.dashes().stream().map(String::valueOf).collect(Collectors.joining(" "));
      with("stroke-dasharray", dashes);
    }
  }

  private static String colour(int rgb) {
    return String.format(Locale.ROOT, "#%06x", rgb);
  }

  private static String pair(double x, double y) {
    return number(x) + " " + number(y);
  }

  private void label(Picture.Label label) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement("text");
    with("x", label.x()).with("y", label.y() + 0.35 * label.size());
    with("font-size", "" + label.size());
    with("text-anchor", label.anchor().name().toLowerCase(Locale.ROOT));
    if (label.upright()) {
      with("transform", "rotate(-90 " + pair(label.x(), label.y()) + ")");
    }
    xml.writeCharacters(label.text());
    xml.writeEndElement();
  }

  /** Begins an element without content, on a line of its own. */
  private Svg empty(String name) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeEmptyElement(name);
    return this;
  }

  /** Gives an attribute to the element that was begun last. */
  private Svg with(String name, String value) throws XMLStreamException {
    xml.writeAttribute(name, value);
    return this;
  }

  private Svg with(String name, double length) throws XMLStreamException {
    return with(name, number(length));
  }
}
