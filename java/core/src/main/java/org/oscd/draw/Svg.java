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
    String width = number(picture.width);
    String height = number(picture.height);
    xml.writeStartElement("svg");
    xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
    attributes(
        "width",
        number(zoom * picture.width),
        "height",
        number(zoom * picture.height),
        "viewBox",
        "0 0 " + width + " " + height,
        "font-family",
        "monospace");
    empty("rect", "width", width, "height", height, "fill", "white");
    shapes(picture);
    xml.writeEndElement();
    xml.close();
  }

  private void shapes(Picture picture) throws XMLStreamException {
    for (Picture.Shape shape : picture.shapes) {
      if (shape instanceof Picture.Line line) {
        empty(
            "polyline",
            "points",
            line.points().stream()
                .map(at -> number(at.x()) + "," + number(at.y()))
                .collect(Collectors.joining(" ")),
            "fill",
            "none");
        stroke(line.pen());
      } else if (shape instanceof Picture.Box box) {
        empty(
            "rect",
            "x",
            number(box.x() - box.width() / 2),
            "y",
            number(box.y() - box.height() / 2));
        attributes("width", number(box.width()), "height", number(box.height()));
        attributes("rx", number(Picture.CORNER), "fill", colour(box.fill()));
        stroke(box.pen());
      } else if (shape instanceof Picture.Part part) {
        xml.writeStartElement("g");
        attributes("transform", "translate(" + number(part.x()) + " " + number(part.y()) + ")");
        shapes(part.picture());
        xml.writeEndElement();
      } else if (shape instanceof Picture.Dot dot) {
        empty(
            "circle",
            "cx",
            number(dot.x()),
            "cy",
            number(dot.y()),
            "r",
            number(Picture.DOT_RADIUS),
            "stroke",
            "black",
            "fill",
            dot.filled() ? "black" : "white");
      } else if (shape instanceof Picture.Label label) {
        label(label);
      }
    }
  }

  private void stroke(Picture.Pen pen) throws XMLStreamException {
    attributes("stroke", colour(pen.colour()), "stroke-width", number(pen.width()));
    if (!pen.dashes().isEmpty()) {
      attributes(
          "stroke-dasharray",
          pen.dashes().stream().map(String::valueOf).collect(Collectors.joining(" ")));
    }
  }

  private static String colour(int rgb) {
    return String.format(Locale.ROOT, "#%06x", rgb);
  }

  private void label(Picture.Label label) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement("text");
    attributes(
        "x",
        number(label.x()),
        "y",
        number(label.y() + 0.35 * label.size()),
        "font-size",
        "" + label.size(),
        "text-anchor",
        label.anchor().name().toLowerCase(Locale.ROOT));
    if (label.upright()) {
      attributes("transform", "rotate(-90 " + number(label.x()) + " " + number(label.y()) + ")");
    }
    xml.writeCharacters(label.text());
    xml.writeEndElement();
  }

  private void empty(String name, String... attributes) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeEmptyElement(name);
    attributes(attributes);
  }

  private void attributes(String... namesAndValues) throws XMLStreamException {
    for (int i = 0; i < namesAndValues.length; i += 2) {
      xml.writeAttribute(namesAndValues[i], namesAndValues[i + 1]);
    }
  }
}
