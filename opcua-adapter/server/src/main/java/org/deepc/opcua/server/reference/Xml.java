package org.deepc.opcua.server.reference;

import java.io.StringWriter;
import java.util.Objects;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** An element of an XML document that is being built. */
record Xml(Element element) {
  static Xml root(String name) {
    try {
      Document document =
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
      Element root = document.createElement(name);
      document.appendChild(root);
      return new Xml(root);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Appends a child and returns it. */
  Xml add(String name) {
    Element child = element.getOwnerDocument().createElement(name);
    element.appendChild(child);
    return new Xml(child);
  }

  /** Appends a child that holds only text, and returns this element. */
  Xml with(String name, @Nullable Object text) {
    add(name).text(text);
    return this;
  }

  Xml set(String attribute, Object value) {
    element.setAttribute(attribute, value.toString());
    return this;
  }

  void text(@Nullable Object text) {
    element.setTextContent(Objects.toString(text, ""));
  }

  /** Returns the whole document, indented, and the same on every platform. */
  String document() {
    StringWriter text = new StringWriter().append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    try {
      Transformer printer = TransformerFactory.newDefaultInstance().newTransformer();
      printer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
      printer.setOutputProperty(OutputKeys.INDENT, "yes");
      printer.setOutputProperty("{http://xml.apache.org/xslt}indent-amount", "1");
      printer.transform(new DOMSource(element.getOwnerDocument()), new StreamResult(text));
    } catch (TransformerException e) {
      throw new IllegalStateException(e);
    }
    return text.toString().replace("\r\n", "\n");
  }
}
