package org.deepc.app.tags;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.deepc.opcua.server.model.Member;
import org.deepc.opcua.server.model.Tree;
import org.deepc.opcua.server.model.VariableMember;
import org.deepc.opcua.server.ua.Ids;

/** The tags as CSV, one row each. */
final class TagList {
  private TagList() {}

  static String of(List<Tree<?>> objects) {
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
      csv.writeRecord(
          "Name",
          "NodeId",
          "Type",
          "Access",
          "Role",
          "Unit",
          "Min",
          "Max",
          "History",
          "Description");
      for (Tree<?> object : objects) {
        for (Member<?> member : object.members()) {
          if (member instanceof VariableMember<?> variable) {
            variable.tag().ifPresent(tag -> write(csv, object.root(), TagRow.of(tag)));
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(CsvWriter csv, String object, TagRow tag) {
    csv.writeRecord(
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
