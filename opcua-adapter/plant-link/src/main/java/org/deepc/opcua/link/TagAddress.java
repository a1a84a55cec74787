package org.deepc.opcua.link;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deepc.api.config.ConfigException;
import org.deepc.link.PlantTag;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/**
 * Where a plant keeps a tag, and in which unit: tag = per unit × scale + offset.
 *
 * @param namespace a URI, since an index may change when the plant restarts
 * @param node the identifier within that namespace; its own index means nothing
 * @param scale the tag's value for one per unit
 * @param offset the tag's value for zero
 */
record TagAddress(String namespace, NodeId node, double scale, double offset) {
  private static final Pattern QUALIFIED = Pattern.compile("nsu=(.+?);([isgb]=.+)");
  private static final Pattern TYPED = Pattern.compile("[isgb]=.*");

  /**
   * Reads {@code nsu=URI;s=Name}, or {@code s=Name}, {@code i=7} or a plain name in the namespace.
   *
   * @throws ConfigException if the text is no NodeId or the scale is zero
   */
  static TagAddress parse(
      PlantTag tag, String text, String namespace, double scale, double offset) {
    if (scale == 0) {
      throw new ConfigException(tag.key() + ".scale must not be 0");
    }
    String setting = tag.key() + ".node = '" + text + "'";
    if (text.startsWith("ns=")) {
      throw new ConfigException(
          setting + " has a namespace index, which a restart can change; write nsu=URI; instead");
    }
    Matcher qualified = QUALIFIED.matcher(text);
    boolean hasUri = qualified.matches();
    String identifier = hasUri ? qualified.group(2) : text;
    boolean plain = !text.startsWith("nsu=") && !TYPED.matcher(identifier).matches();
    NodeId node = plain ? new NodeId(0, text) : NodeId.parseOrNull(identifier);
    if (node == null || node.isNull()) {
      throw new ConfigException(
          setting + " is not a NodeId; write it like s=Plant.P, i=1001 or nsu=urn:plc;s=P");
    }
    return new TagAddress(hasUri ? qualified.group(1) : namespace, node, scale, offset);
  }

  @Override
  public String toString() {
    return "nsu=" + namespace + ";" + node.toParseableString().replaceFirst("^ns=0;", "");
  }
}
