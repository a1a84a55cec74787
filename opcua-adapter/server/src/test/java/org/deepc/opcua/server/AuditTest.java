package org.deepc.opcua.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deepc.opcua.server.Client.id;

import java.util.List;
import java.util.Map;
import org.deepc.opcua.security.Role;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedServer.Resolver.class)
class AuditTest {
  private final SharedServer shared;
  private final FakeUnit unit;

  AuditTest(SharedServer shared) {
    this.shared = shared;
    this.unit = shared.newUnit();
  }

  @Test
  void logsWhoChangedWhatFromWhichValue() throws Exception {
    Client operator = shared.as(Role.OPERATOR);
    operator.write(unit, "Setpoints.P0", 0.3);
    operator.call(unit, "SetPower", 0.4, 0.1);
    operator.call(unit, "SwitchToDeePC");
    operator.write(unit, "Setpoints.P0", 5.0);
    operator.write(unit, "Limits.Ramp", 0.5);
    operator.write(unit, "Nothing", "line\nbreak");
    assertThat(shared.auditLog().stream().filter(line -> line.contains(unit.name() + ".")))
        .allMatch(line -> line.contains("\"user\":\"operator\",\"client\":\"127.0.0.1\""))
        .map(line -> line.replaceAll(".*\"action\":|,\"message\".*|\"\\w+\":|\"|Unit\\d+\\.", ""))
        .containsExactly(
            "Write,Setpoints.P0,0.0,0.3,true",
            "Call,SetPower,0.3, 0.0,0.4, 0.1,true",
            "Call,SwitchToDeePC,PLL,DeePC,true",
            "Write,Setpoints.P0,0.4,5.0,false",
            "Write,Limits.Ramp,0.0,0.5,false",
            "Write,Nothing,,line\\u000abreak,false");
  }

  @Test
  void sendsTheSameAsEvents() throws Exception {
    try (Subscriber subscriber = new Subscriber(shared.anonymous)) {
      List<Map<String, Object>> events =
          subscriber.events(
              id(unit, ""),
              NodeIds.AuditUpdateEventType,
              "ClientUserId",
              "Status",
              "OldValue",
              "NewValue",
              "SourceNode",
              "ActionTimeStamp");
      shared.as(Role.OPERATOR).write(unit, "Setpoints.P0", 0.3);
      shared.as(Role.OBSERVER).write(unit, "Setpoints.P0", 0.4);
      subscriber.until(() -> assertThat(events).hasSize(2));
      assertThat(events.get(0))
          .containsEntry("ClientUserId", "operator")
          .containsEntry("Status", true)
          .containsEntry("OldValue", 0.0)
          .containsEntry("NewValue", 0.3)
          .containsEntry("SourceNode", id(unit, "Setpoints.P0"))
          .hasEntrySatisfying(
              "ActionTimeStamp", time -> assertThat(time).isInstanceOf(DateTime.class));
      assertThat(events.get(1))
          .containsEntry("ClientUserId", "observer")
          .containsEntry("Status", false);
    }
  }

  @Test
  void hugeRequestsMakeSmallEvents() throws Exception {
    try (Subscriber subscriber = new Subscriber(shared.anonymous)) {
      List<Map<String, Object>> events =
          subscriber.events(
              NodeIds.Server, NodeIds.AuditUpdateEventType, "NewValue", "SourceNode", "Message");
      String huge = "x".repeat(900_000);
      shared.anonymous.write(unit, "Data.Selected", huge);
      shared.anonymous.write(unit, "Data.Selected", new String[] {huge, huge});
      shared.anonymous.write(unit, huge, ByteString.of(new byte[900_000]));
      subscriber.until(() -> assertThat(events).hasSize(3));
      assertThat(events.toString().length()).isLessThan(5_000);
    }
  }

  @Test
  void sendsCallsAsEventsWithTheirArguments() throws Exception {
    try (Subscriber subscriber = new Subscriber(shared.anonymous)) {
      List<Map<String, Object>> events =
          subscriber.events(
              NodeIds.Server,
              NodeIds.AuditUpdateMethodEventType,
              "MethodId",
              "InputArguments",
              "Message");
      shared.anonymous.call(unit, "SetPower", 0.3, 9.0);
      subscriber.until(() -> assertThat(events).hasSize(1));
      assertThat(events.get(0))
          .containsEntry("MethodId", id(unit, "SetPower"))
          .containsEntry("InputArguments", new Variant[] {new Variant(0.3), new Variant(9.0)})
          .containsEntry(
              "Message",
              "Call of %s.SetPower by anonymous (0.0, 0.0 -> 0.3, 9.0) refused: beyond the limits"
                  .formatted(unit.name()));
    }
  }
}
