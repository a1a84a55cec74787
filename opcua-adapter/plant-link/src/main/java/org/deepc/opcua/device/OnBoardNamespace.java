package org.deepc.opcua.device;

import java.util.function.ToDoubleFunction;
import org.deepc.api.onboard.OnBoardDevice;
import org.deepc.api.operator.Cycle;
import org.deepc.api.operator.CycleLog;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.SimulatedGrid;
import org.deepc.link.Channel;
import org.deepc.link.PlantTag;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.core.ValueRanks;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.methods.AbstractMethodInvocationHandler;
import org.eclipse.milo.opcua.sdk.server.nodes.UaMethodNode;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.OpcUaDataType;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.Argument;

/**
 * What a device offers that runs the cycle itself: one method for runtimes, and tags for anyone.
 */
final class OnBoardNamespace extends TagNamespace {
  private final OnBoardDevice device;

  OnBoardNamespace(OpcUaServer server, OnBoardDevice device, SimulatedGrid grid) {
    super(server, PlantTag.NAMESPACE);
    this.device = device;
    for (int index = 0; index < Converter.OUTPUTS; index++) {
      int output = index;
      addMeasurement(PlantTag.OUTPUTS.get(index), cycle -> cycle.outputs[output]);
    }
    addTag(
        "Plant.StateCode",
        OpcUaDataType.Int32,
        () -> new DataValue(new Variant(latest().state.code())),
        null);
    addExchange();
    DeviceNamespace.addGrid(this, grid);
  }

  private void addMeasurement(PlantTag tag, ToDoubleFunction<Cycle> value) {
    addTag(
        tag.path(),
        OpcUaDataType.Double,
        () -> {
          Cycle cycle = latest();
          return cycle.quality.isUsable()
              ? new DataValue(new Variant(value.applyAsDouble(cycle)))
              : new DataValue(new StatusCode(StatusCodes.Bad_SensorFailure));
        },
        null);
  }

  private Cycle latest() {
    CycleLog log = device.cycles();
    Cycle cycle = new Cycle();
    log.read(log.next() - 1, cycle);
    return cycle;
  }

  private void addExchange() {
    UaMethodNode method =
        UaMethodNode.builder(getNodeContext())
            .setNodeId(newNodeId(Channel.METHOD))
            .setBrowseName(newQualifiedName("Exchange"))
            .setDisplayName(LocalizedText.english("Exchange"))
            .build();
    Exchange handler = new Exchange(method);
    getNodeManager().addNode(method);
    method.setInputArguments(handler.getInputArguments());
    method.setOutputArguments(handler.getOutputArguments());
    method.setInvocationHandler(handler);
    method.addReference(
        new Reference(
            method.getNodeId(), NodeIds.HasComponent, newNodeId(Channel.OBJECT).expanded(), false));
  }

  private static Argument[] bytes(String name) {
    return new Argument[] {
      new Argument(name, NodeIds.ByteString, ValueRanks.Scalar, null, LocalizedText.NULL_VALUE)
    };
  }

  private final class Exchange extends AbstractMethodInvocationHandler {
    Exchange(UaMethodNode method) {
      super(method);
    }

    @Override
    public Argument[] getInputArguments() {
      return bytes("Request");
    }

    @Override
    public Argument[] getOutputArguments() {
      return bytes("Reply");
    }

    @Override
    protected Variant[] invoke(InvocationContext context, Variant[] inputs) {
      byte[] request =
          inputs[0].value() instanceof ByteString sent ? sent.bytesOrEmpty() : new byte[0];
      return new Variant[] {new Variant(ByteString.of(device.answer(request)))};
    }
  }
}
