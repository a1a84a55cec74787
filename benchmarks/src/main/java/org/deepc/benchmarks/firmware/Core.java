package org.deepc.benchmarks.firmware;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.deepc.api.law.Law;
import org.deepc.api.law.LawFormat;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.State;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.Quality;
import org.deepc.api.plant.Sample;

/** The C core in a process of its own, behind {@code firmware/test/bridge.c}. */
final class Core implements AutoCloseable {
  /** The commands of {@code deepc.h}, which numbers them from 1. */
  static final List<Command> COMMANDS =
      List.of(
          Command.ARM_EXCITATION,
          Command.ABORT_EXCITATION,
          Command.SWITCH_TO_DEEPC,
          Command.SWITCH_TO_PLL,
          Command.RESET_FAULT);

  private static final int REQUEST_VALUES = 8;
  private static final List<Request> MASKED =
      List.of(Request.EXECUTE, Request.SET_POWER, Request.LOAD);

  private enum Request {
    STEP,
    LATE_STEP,
    EXECUTE,
    SET_POWER,
    LOAD,
    READ_ROW,
    RESTART,
    QUIT
  }

  /** What each reply holds, in its order. A move or a recorded row takes the six values. */
  enum Reply {
    RESULT,
    VALUE_1,
    VALUE_2,
    VALUE_3,
    VALUE_4,
    VALUE_5,
    VALUE_6,
    INSTRUCTIONS,
    STACK_BYTES,
    MOVED_IN,
    TRIPS,
    LAST_TRIP,
    P_REFERENCE,
    Q_REFERENCE,
    RIDING_THROUGH,
    ACTIVE_CONSTRAINTS,
    ITERATIONS,
    SWAPPING,
    STATE_BYTES
  }

  private final Process process;
  private final double[] reply = new double[Reply.values().length];
  private double mostMaskedInstructions;

  private Core(Process process) {
    this.process = process;
  }

  static Core start(List<String> command) throws IOException {
    return new Core(
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start());
  }

  void restart(Duration period) {
    ask(Request.RESTART, new byte[0], (double) period.toNanos());
  }

  /** Returns whether it made a move, which is then among the {@link #values}. */
  boolean step(Sample sample) {
    double[] outputs = sample.outputs;
    double[] inputs = sample.inputs;
    return ask(
            sample.quality == Quality.LATE ? Request.LATE_STEP : Request.STEP,
            new byte[0],
            outputs[Converter.VQ],
            outputs[Converter.P],
            outputs[Converter.Q],
            sample.vd,
            inputs[Converter.D_OMEGA],
            inputs[Converter.ID_REF],
            inputs[Converter.IQ_REF])
        == 1;
  }

  boolean execute(Command command) {
    return ask(Request.EXECUTE, new byte[0], COMMANDS.indexOf(command) + 1) == 0;
  }

  boolean setPower(double p0, double q0) {
    return ask(Request.SET_POWER, new byte[0], p0, q0) == 0;
  }

  void load(Law law) {
    byte[] block = LawFormat.write(law);
    int result = ask(Request.LOAD, block, block.length);
    if (result != 0) {
      throw new IllegalStateException("the core refuses a law, with deepc_result " + result);
    }
  }

  /** Returns whether a complete recording has this row, which is then among the {@link #values}. */
  boolean readRow(int row) {
    return ask(Request.READ_ROW, new byte[0], row) >= 0;
  }

  double[] values(int count) {
    return Arrays.copyOfRange(reply, 1, 1 + count);
  }

  @SuppressWarnings("EnumOrdinal") // The order is the protocol.
  double get(Reply part) {
    return reply[part.ordinal()];
  }

  /** Returns the state in which the latest move was made. */
  State movedIn() {
    return Arrays.stream(State.values())
        .filter(state -> state.code() == get(Reply.MOVED_IN))
        .findFirst()
        .orElseThrow();
  }

  /** Returns the longest that any call has kept the control interrupt waiting. */
  double mostMaskedInstructions() {
    return mostMaskedInstructions;
  }

  private int ask(Request request, byte[] block, double... values) {
    try {
      send(request, block, values);
      byte[] answer = process.getInputStream().readNBytes(reply.length * Double.BYTES);
      if (answer.length < reply.length * Double.BYTES) {
        throw new IOException("the core has stopped");
      }
      ByteBuffer.wrap(answer).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(reply);
      if (MASKED.contains(request)) {
        mostMaskedInstructions = Math.max(mostMaskedInstructions, get(Reply.INSTRUCTIONS));
      }
      return (int) get(Reply.RESULT);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @SuppressWarnings("EnumOrdinal") // The order is the protocol.
  private void send(Request request, byte[] block, double... values) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(REQUEST_VALUES * Double.BYTES);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(request.ordinal()).put(values);
    process.getOutputStream().write(bytes.array());
    process.getOutputStream().write(block);
    process.getOutputStream().flush();
  }

  @Override
  public void close() throws IOException {
    try {
      send(Request.QUIT, new byte[0]);
      process.getInputStream().readAllBytes();
    } finally {
      process.destroy();
    }
  }
}
