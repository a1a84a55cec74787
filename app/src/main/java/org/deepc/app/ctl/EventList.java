package org.deepc.app.ctl;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.deepc.app.client.OperatorClient;
import org.deepc.common.Text;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/** Prints the server's journal, oldest first. */
record EventList(OperatorClient client, PrintWriter out, boolean json) {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss.SSSxxx");
  private static final List<String> FIELDS =
      List.of(
          "Time",
          "SourceNode",
          "Severity",
          "Message",
          "ClientUserId",
          "Status",
          "ConditionName",
          "ActiveState.Id",
          "AckedState.Id",
          "Comment",
          "ToState");

  /** Prints up to a number of the latest events in a span, of the client's unit or of all. */
  void print(boolean ofAll, Duration span, long count) {
    List<Map<String, Object>> events =
        client.events(ofAll ? NodeIds.Server : client.node(""), FIELDS, span, count);
    events.forEach(event -> out.println(json ? asJson(event) : asLine(event)));
    if (events.isEmpty() && !json) {
      out.println("No events in that time; look further back with --last");
    }
  }

  private static String asLine(Map<String, Object> event) {
    String message = String.valueOf(event.get("Message"));
    if (event.containsKey("ConditionName")) {
      String user = Objects.toString(event.get("ClientUserId"), "");
      String comment = Objects.toString(event.get("Comment"), "");
      message =
          "Alarm %s %s, %s: %s%s"
              .formatted(
                  event.get("ConditionName"),
                  Boolean.TRUE.equals(event.get("ActiveState.Id")) ? "active" : "ended",
                  Boolean.TRUE.equals(event.get("AckedState.Id"))
                      ? "acknowledged by " + user
                      : "unacknowledged",
                  message,
                  comment.isEmpty() ? "" : " (comment: " + comment + ")");
    }
    Instant time = (Instant) Objects.requireNonNull(event.get("Time"));
    return Text.printable(
        "%s  %-10s  %s"
            .formatted(TIME.format(time.atZone(ZoneId.systemDefault())), source(event), message));
  }

  private static String asJson(Map<String, Object> event) {
    StringJoiner object = new StringJoiner(",", "{", "}");
    object.add("\"Source\":" + Text.json(source(event)));
    event.forEach(
        (name, value) -> {
          if (!name.equals("SourceNode")) {
            object.add(
                Text.json(name)
                    + ":"
                    + (value instanceof Boolean || value instanceof Number
                        ? value
                        : Text.json(value.toString())));
          }
        });
    return object.toString();
  }

  private static String source(Map<String, Object> event) {
    return event.get("SourceNode") instanceof NodeId node
            && node.getIdentifier() instanceof String path
        ? path.split("\\.", -1)[0]
        : "Server";
  }
}
