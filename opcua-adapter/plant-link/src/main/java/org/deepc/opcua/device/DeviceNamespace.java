package org.deepc.opcua.device;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.deepc.api.control.Interval;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.SimulatedGrid;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.link.PlantTag;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.stack.core.OpcUaDataType;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;

/** The tags that a plant offers, and those that disturb its simulated grid. */
final class DeviceNamespace extends TagNamespace {
  private final Firmware firmware;

  DeviceNamespace(OpcUaServer server, Firmware firmware, SimulatedGrid grid) {
    super(server, PlantTag.NAMESPACE);
    this.firmware = firmware;
    for (int index = 0; index < Converter.OUTPUTS; index++) {
      int output = index;
      addMeasurement(PlantTag.OUTPUTS.get(index), () -> firmware.output(output));
    }
    if (!Double.isNaN(firmware.vd())) {
      addMeasurement(PlantTag.VD, firmware::vd);
    }
    for (int index = 0; index < Converter.INPUTS; index++) {
      addInput(index);
    }
    addTag(PlantTag.HEARTBEAT.path(), OpcUaDataType.Int32, () -> good(firmware.heartbeat()), null);
    addTag(
        PlantTag.REMOTE_HEARTBEAT.path(),
        OpcUaDataType.Int32,
        () -> good(firmware.remoteHeartbeat()),
        value -> firmware.setRemoteHeartbeat((Integer) value));
    addTag(
        PlantTag.REMOTE_CONTROL.path(),
        OpcUaDataType.Boolean,
        () -> good(firmware.remoteControl()),
        value -> firmware.setRemoteControl((Boolean) value));
    addGrid(this, grid);
  }

  static void addGrid(TagNamespace namespace, SimulatedGrid grid) {
    for (Parameter parameter : Parameter.values()) {
      namespace.addTag(
          grid.name() + ".Grid." + parameter.label(),
          OpcUaDataType.Double,
          () -> good(grid.get(parameter)),
          value -> disturb(grid, parameter, (Double) value));
    }
  }

  @Override
  public List<DataValue> read(
      ReadContext context, Double maxAge, TimestampsToReturn timestamps, List<ReadValueId> ids) {
    synchronized (firmware) {
      firmware.catchUp();
      return super.read(context, maxAge, timestamps, ids);
    }
  }

  @Override
  public List<StatusCode> write(WriteContext context, List<WriteValue> values) {
    synchronized (firmware) {
      firmware.catchUp();
      return super.write(context, values);
    }
  }

  private void addMeasurement(PlantTag tag, DoubleSupplier value) {
    StatusCode failed = new StatusCode(StatusCodes.Bad_SensorFailure);
    addTag(
        tag.path(),
        OpcUaDataType.Double,
        () -> firmware.outputsAreGood() ? good(value.getAsDouble()) : new DataValue(failed),
        null);
  }

  private void addInput(int index) {
    addTag(
        PlantTag.INPUTS.get(index).path(),
        OpcUaDataType.Double,
        () -> good(firmware.input(index)),
        value -> firmware.setInput(index, inside(Interval.plusMinus(1e6), value)));
  }

  private static void disturb(SimulatedGrid grid, Parameter parameter, double value)
      throws UaException {
    try {
      grid.set(parameter, value);
    } catch (IllegalArgumentException e) {
      throw new UaException(StatusCodes.Bad_OutOfRange, e);
    }
  }

  private static DataValue good(Object value) {
    return new DataValue(new Variant(value));
  }

  private static double inside(Interval range, Object written) throws UaException {
    double value = (Double) written;
    if (!range.contains(value)) {
      throw new UaException(StatusCodes.Bad_OutOfRange);
    }
    return value;
  }
}
