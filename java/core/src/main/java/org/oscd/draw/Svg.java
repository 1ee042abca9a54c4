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
    StringWriter text = new StringWriter();
    try {
      new Svg(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).write(picture);
    } catch (XMLStreamException e) {
      throw new IllegalStateException("writing to memory failed", e);
    }
    return text + "\n";
  }

  private void write(Picture picture) throws XMLStreamException {
    String width = number(picture.width);
    String height = number(picture.height);
    xml.writeStartElement("svg");
    xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
    attributes(
        "width",
        width,
        "height",
        height,
        "viewBox",
        "0 0 " + width + " " + height,
        "font-family",
        "monospace");
    empty("rect", "width", width, "height", height, "fill", "white");
    for (Picture.Shape shape : picture.shapes) {
      if (shape instanceof Picture.Line line) {
        Picture.Pen pen = line.pen();
        empty(
            "line",
            "x1",
            number(line.x1()),
            "y1",
            number(line.y1()),
            "x2",
            number(line.x2()),
            "y2",
            number(line.y2()),
            "stroke",
            String.format(Locale.ROOT, "#%06x", pen.colour()),
            "stroke-width",
            number(pen.width()));
        if (!pen.dashes().isEmpty()) {
          attributes(
              "stroke-dasharray",
              pen.dashes().stream().map(String::valueOf).collect(Collectors.joining(" ")));
        }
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
    xml.writeEndElement();
    xml.close();
  }

  private void label(Picture.Label label) throws XMLStreamException {
    if (label.boxed()) {
      double width = Picture.textWidth(label.text().length(), label.size()) + 3;
      empty(
          "rect",
          "x",
          number(label.x() - width / 2),
          "y",
          number(label.y() - 0.6 * label.size()),
          "width",
          number(width),
          "height",
          number(1.2 * label.size()),
          "rx",
          "2",
          "fill",
          "white");
    }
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
