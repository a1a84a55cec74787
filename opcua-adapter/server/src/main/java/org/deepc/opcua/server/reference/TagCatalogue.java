package org.deepc.opcua.server.reference;

import java.util.ArrayList;
import java.util.List;
import org.deepc.opcua.server.model.Member;
import org.deepc.opcua.server.model.Tree;
import org.deepc.opcua.server.model.Types;
import org.deepc.opcua.server.model.VariableMember;
import org.deepc.opcua.server.ua.Ids;

/** The nodes that a server with these units and simulators would offer. */
public final class TagCatalogue {
  private static final String HEADING =
      "Name,NodeId,Type,Access,Role,Unit,Min,Max,History,Description";

  private final List<Tree<?>> objects = new ArrayList<>();

  /** Takes the names of the objects, which must all differ. */
  public TagCatalogue(List<String> units, List<String> simulators) {
    units.forEach(name -> objects.add(Tree.instance(name, Types.CONVERTER)));
    simulators.forEach(name -> objects.add(Tree.instance(name, Types.SIMULATOR)));
  }

  /** Returns the manual's page on the tags. */
  public static String manualPage() {
    return TagReference.page();
  }

  /** Returns the types and the objects as NodeSet2 XML. */
  public String nodeSet() {
    return NodeSet.of(objects);
  }

  /** Returns a heading, and a row for each tag. */
  public List<List<String>> table() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of(HEADING.split(",")));
    for (Tree<?> object : objects) {
      for (Member<?> member : object.members()) {
        if (member instanceof VariableMember<?> variable) {
          variable.tag().ifPresent(tag -> rows.add(cells(object.root(), TagRow.of(tag))));
        }
      }
    }
    return rows;
  }

  private static List<String> cells(String object, TagRow tag) {
    return List.of(
        object + "." + tag.path(),
        Ids.of(object, tag.path()).toParseableString(),
        tag.type(),
        tag.writer().isEmpty() ? "Read" : "ReadWrite",
        tag.writer(),
        tag.unit(),
        tag.low(),
        tag.high(),
        String.valueOf(tag.history()),
        tag.description());
  }
}
