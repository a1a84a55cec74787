package org.deepc.opcua.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.deepc.opcua.server.Client.id;
import static org.deepc.opcua.server.Client.name;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.deepc.api.config.Tuning;
import org.deepc.api.control.ModelReport;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.Setting;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.Matrix;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.XmlElement;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;
import org.eclipse.milo.opcua.stack.core.types.structured.DeleteNodesItem;
import org.eclipse.milo.opcua.stack.core.types.structured.Range;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Writes and calls: what reaches the unit, and how a refusal is told. */
@ExtendWith(SharedServer.Resolver.class)
class RequestsTest {
  private final SharedServer shared;
  private final Client client;
  private final FakeUnit unit;

  RequestsTest(SharedServer shared) {
    this.shared = shared;
    this.client = shared.anonymous;
    this.unit = shared.newUnit();
  }

  @ParameterizedTest
  @EnumSource(Command.class)
  void everyCommandWorksAsAMethodAndAsATag(Command command) throws Exception {
    String tag = "Commands." + command.label();
    assertThat(client.call(unit, command.label())).isEqualTo("Good");
    assertThat(client.write(unit, tag, true)).isEqualTo("Good");
    assertThat(client.value(unit, tag)).isEqualTo(false);

    unit.allowed.remove(command);
    assertThat(client.call(unit, command.label())).isEqualTo("Bad_InvalidState");
    assertThat(client.write(unit, tag, true)).isEqualTo("Bad_InvalidState");
    assertThat(unit.received).containsExactly(command.label(), command.label());
  }

  @Test
  void allowedAndExecutableFollowTheUnit() throws Exception {
    unit.allowed.remove(Command.SWITCH_TO_DEEPC);
    assertThat(client.value(unit, "Allowed.SwitchToDeePC")).isEqualTo(false);
    assertThat(client.attribute(id(unit, "SwitchToDeePC"), AttributeId.Executable))
        .isEqualTo(false);
    assertThat(client.value(unit, "Allowed.SwitchToPLL")).isEqualTo(true);
    assertThat(client.attribute(id(unit, "SwitchToPLL"), AttributeId.Executable)).isEqualTo(true);
  }

  @Test
  void lettingGoOfAButtonKeepsTheCommandsResult() throws Exception {
    client.write(unit, "Commands.ArmExcitation", true);
    assertThat(client.write(unit, "Commands.ArmExcitation", false)).isEqualTo("Good");
    assertThat(unit.received).containsExactly("ArmExcitation");
    assertThat(client.value(unit, "LastCommand.Count")).isEqualTo(1);
  }

  @Test
  void aMethodCanBeCalledByItsDeclarationInTheType() throws Exception {
    client.call(id(unit, ""), new NodeId(2, "Type:Converter.ArmExcitation"));
    assertThat(unit.received).containsExactly("ArmExcitation");
  }

  @Test
  void refusesCallsOnTheWrongObject() throws Exception {
    NodeId method = id(unit, "ArmExcitation");
    NodeId type = new NodeId(2, "Type:Converter");
    assertThat(
            Stream.of(
                    client.call(id(shared.newUnit(), ""), method),
                    client.call(id(unit, "Commands"), method),
                    client.call(type, new NodeId(2, "Type:Converter.ArmExcitation")),
                    client.call(new NodeId(2, "Nobody"), method))
                .map(result -> name(result.getStatusCode())))
        .containsExactly(
            "Bad_MethodInvalid", "Bad_MethodInvalid", "Bad_MethodInvalid", "Bad_NodeIdUnknown");
    assertThat(unit.received).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Setting.class)
  void everySettingIsATagAtItsLabel(Setting setting) throws Exception {
    assertThat(client.write(unit, setting.label(), 0.5)).isEqualTo("Good");
    assertThat(client.value(unit, setting.label())).isEqualTo(0.5);
    assertThat(unit.received).containsExactly(setting.label() + " 0.5");
  }

  @Test
  void setpointsInWattsAreScaledByTheRating() throws Exception {
    client.write(unit, "Setpoints.P0_W", 450.0);
    client.write(unit, "Setpoints.Q0", -0.5);
    assertThat(client.value(unit, "Setpoints.P0")).isEqualTo(0.3);
    assertThat(client.value(unit, "Setpoints.Q0_var")).isEqualTo(-750.0);
    assertThat(client.write(unit, "Setpoints.P0_W", 1500.1)).isEqualTo("Bad_OutOfRange");
    assertThat(client.write(unit, "Setpoints.P0_W", Double.NaN)).isEqualTo("Bad_OutOfRange");
  }

  @Test
  void takesAnyNumberThatTheTypeHoldsOnTagsAndAsArguments() throws Exception {
    assertThat(client.write(unit, "Setpoints.P0", 0.3f)).isEqualTo("Good");
    assertThat(client.value(unit, "Setpoints.P0")).isEqualTo(0.3);
    assertThat(client.write(unit, "Setpoints.P0_W", (short) -750)).isEqualTo("Good");
    assertThat(client.value(unit, "Setpoints.P0")).isEqualTo(-0.5);
    assertThat(client.call(unit, "SetPower", 0.1f, uint(1))).isEqualTo("Good");
    assertThat(client.write(unit, "Tuning.TIni", 8f)).isEqualTo("Good");
    assertThat(unit.received).endsWith("SetPower 0.1 1.0", "tune tIni 8");
  }

  static Stream<Object[]> refusedWrites() {
    return Stream.of(
        new Object[] {
          "Tuning.TIni", 6.5f, "Bad_TypeMismatch", "takes one Int32, not a value of type Float"
        },
        new Object[] {"Tuning.TIni", 1L << 32, "Bad_TypeMismatch", "takes one Int32"},
        new Object[] {"Setpoints.P0", Float.NaN, "Bad_OutOfRange", "beyond"},
        new Object[] {"Setpoints.P0", "0.3", "Bad_TypeMismatch", "of type String"},
        new Object[] {"Setpoints.P0", new Double[] {0.3}, "Bad_TypeMismatch", "not an array"},
        new Object[] {"Setpoints.P0", null, "Bad_TypeMismatch", "not an empty value"},
        new Object[] {"Commands.ResetFault", 1, "Bad_TypeMismatch", "takes one Boolean"},
        new Object[] {"Data.Selected", "x".repeat(4097), "Bad_OutOfRange", "at most 4096"},
        new Object[] {"Tuning.Parameters", "lambdaG", "Bad_OutOfRange", "key=value"},
        new Object[] {"Measurements.P", 0.3, "Bad_NotWritable", "Measurements.P is read-only"},
        new Object[] {"Setpoints.P0.EURange", 0.3, "Bad_NotWritable", "read-only"},
        new Object[] {"Setpoints", 0.3, "Bad_AttributeIdInvalid", "no such attribute"});
  }

  @ParameterizedTest(name = "{0}: {3}")
  @MethodSource
  void refusedWrites(String path, Object value, String status, String why) throws Exception {
    assertThat(client.write(unit, path, value)).isEqualTo(status);
    assertThat(unit.received).isEmpty();
    assertThat(client.value(unit, "LastCommand.Accepted")).isEqualTo(false);
    assertThat(client.value(unit, "LastCommand.Count")).isEqualTo(1);
    assertThat((String) client.value(unit, "LastCommand.Message")).contains(why);
  }

  @Test
  void answersAValueOfAnyOtherTypeAndPassesNoneOn() throws Exception {
    Object[] values = {
      DateTime.MIN_VALUE,
      new UUID(1, 2),
      ByteString.NULL_VALUE,
      XmlElement.of("<a/>"),
      NodeIds.Server,
      NodeIds.Server.expanded(),
      StatusCode.BAD,
      QualifiedName.NULL_VALUE,
      LocalizedText.NULL_VALUE,
      new Range(0.0, 1.0),
      new DataValue(new Variant(0.3)),
      new Variant[] {new Variant(0.3)},
      new Double[0],
      new Matrix(new Double[][] {{0.3}})
    };
    for (Object value : values) {
      assertThat(client.write(unit, "Setpoints.P0", value))
          .as("%s", value)
          .isEqualTo("Bad_TypeMismatch");
      assertThat(client.call(unit, "SetPower", value, value))
          .as("%s", value)
          .isEqualTo("Bad_InvalidArgument");
    }
    assertThat(unit.received).isEmpty();
  }

  @Test
  void keepsNeitherAClientsStatusNorItsTime() throws Exception {
    NodeId p0 = id(unit, "Setpoints.P0");
    UInteger value = AttributeId.Value.uid();
    DateTime old = FakeCycles.timeOf(-1e12);
    DataValue uncertain = new DataValue(new Variant(0.2), StatusCode.UNCERTAIN);
    DataValue dated = new DataValue(new Variant(0.3), StatusCode.GOOD, old);
    assertThat(client.write(new WriteValue(p0, value, null, uncertain)))
        .isEqualTo("Bad_WriteNotSupported");
    assertThat(client.write(new WriteValue(p0, value, "0", dated)))
        .isEqualTo("Bad_WriteNotSupported");
    assertThat(client.write(new WriteValue(p0, value, null, dated))).isEqualTo("Good");
    assertThat(unit.received).containsExactly("Setpoints.P0 0.3");
    assertThat(client.read(unit, "Setpoints.P0").sourceTime().getUtcTime())
        .isGreaterThan(old.getUtcTime());
  }

  @Test
  void nothingButTagsCanBeWritten() throws Exception {
    DataValue text = DataValue.valueOnly(new Variant(LocalizedText.english("x")));
    assertThat(
            List.of(
                client.write(
                    new WriteValue(
                        id(unit, "Setpoints.P0"), AttributeId.Description.uid(), null, text)),
                client.write(new NodeId(2, "Type:Converter.Setpoints.P0"), 0.1),
                client.write(NodeIds.Server_ServerDiagnostics_EnabledFlag, true)))
        .containsOnly("Bad_NotWritable");
    assertThat(client.write(unit, "Setpoints.P9", 0.1)).isEqualTo("Bad_NodeIdUnknown");
  }

  @Test
  void noClientCanDeleteANode() throws Exception {
    List<DeleteNodesItem> nodes =
        Stream.of(NodeIds.ObjectsFolder, id(unit, "State"))
            .map(node -> new DeleteNodesItem(node, true))
            .toList();

    assertThat(client.milo().deleteNodes(nodes).getResults())
        .extracting(Client::name)
        .containsExactly("Bad_NotSupported", "Bad_NotSupported");
  }

  @Test
  void refusesAReadForInvalidTimestamps() {
    assertThatThrownBy(
            () ->
                client.milo().readValues(0, TimestampsToReturn.Invalid, List.of(id(unit, "State"))))
        .hasMessageContaining("Bad_TimestampsToReturnInvalid");
  }

  @Test
  void setPowerTakesBothValuesOrNeither() throws Exception {
    assertThat(client.call(unit, "SetPower", 0.3)).isEqualTo("Bad_ArgumentsMissing");
    assertThat(client.call(unit, "SetPower", 0.3, 0.0, 0.0)).isEqualTo("Bad_TooManyArguments");
    assertThat(client.call(unit, "SetPower", 0.3, 7.0)).isEqualTo("Bad_OutOfRange");
    for (Object wrong : new Object[] {null, "0", new Double[] {0.0}}) {
      CallMethodResult result = client.call(id(unit, ""), id(unit, "SetPower"), 0.3, wrong);
      assertThat(name(result.getStatusCode())).isEqualTo("Bad_InvalidArgument");
      assertThat(Stream.of(result.getInputArgumentResults()).map(Client::name))
          .containsExactly("Good", "Bad_TypeMismatch");
      assertThat(unit.last().message()).startsWith("Q0 takes one Double");
    }
    assertThat(client.call(unit, "SetPower", 0.3, -0.1)).isEqualTo("Good");
    assertThat(unit.received).containsExactly("SetPower 0.3 -0.1");
  }

  @Test
  void selectsRecordingsAndControllersByName() throws Exception {
    client.write(unit, "Data.Selected", " a,b ,");
    client.write(unit, "Model.Controller", "pid ");
    assertThat(unit.received).containsExactly("recordings [a, b]", "controller pid");
    assertThat(client.value(unit, "Data.Selected")).isEqualTo("a, b");
  }

  @Test
  void tunesByTypedTagsAndByKey() throws Exception {
    client.write(unit, "Tuning.LambdaG", 2.5);
    client.write(unit, "Tuning.TIni", 8);
    client.write(unit, "Tuning.Parameters", " gain = 0.7");
    assertThat(client.value(unit, "Tuning.LambdaG")).isEqualTo(2.5);
    assertThat(client.value(unit, "Tuning.TIni")).isEqualTo(8);
    assertThat(client.value(unit, "Tuning.Parameters")).isEqualTo("gain=0.7; lambdaG=2.5; tIni=8");
  }

  @Test
  void anAutomaticLambdaShowsAndKeepsWhatTheBuildChose() throws Exception {
    client.write(unit, "Tuning.LambdaGAuto", true);
    assertThat(client.value(unit, "Tuning.LambdaGAuto")).isEqualTo(true);
    assertThat(client.write(unit, "Tuning.LambdaGAuto", false)).isEqualTo("Bad_InvalidState");

    unit.report =
        new ModelReport(
            List.of(), 0, 0, new Tuning(Map.of("lambdaG", "31.6")), Optional.empty(), "");
    assertThat(client.value(unit, "Tuning.LambdaG")).isEqualTo(31.6);
    client.write(unit, "Tuning.LambdaGAuto", false);
    assertThat(unit.received).containsExactly("tune lambdaG auto", "tune lambdaG 31.6");
  }

  @Test
  void disturbsTheSimulatorAndTellsItsUnit() throws Exception {
    FakeGrid grid = shared.newGrid(unit);
    NodeId voltage = new NodeId(2, grid.name() + ".Grid.Voltage");
    assertThat(client.write(voltage, 0.8)).isEqualTo("Good");
    assertThat(unit.last().accepted()).isTrue();
    assertThat(client.write(voltage, Double.NaN)).isEqualTo("Bad_OutOfRange");
    assertThat(unit.last().message()).isEqualTo("Grid.Voltage must be from 0.0 to 1.5, not NaN.");
    assertThat(client.attribute(voltage, AttributeId.Value)).isEqualTo(0.8);
  }
}
