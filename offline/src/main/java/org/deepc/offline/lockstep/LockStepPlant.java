package org.deepc.offline.lockstep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import org.deepc.api.operator.Setting;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.Quality;
import org.deepc.api.plant.Sample;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.common.CommandException;
import org.deepc.common.Text;
import org.deepc.offline.scenario.Scenario;
import org.deepc.offline.scenario.TracedPlant;
import org.deepc.offline.trace.PlantRow;
import org.deepc.simulator.OutputNoise;
import org.deepc.simulator.SimulatorSettings;
import org.jspecify.annotations.Nullable;

/**
 * A simulator in another program, which answers each row of inputs with the measurements at the end
 * of that period. The scenario's delay and noise are added on this side. Nothing is sent from
 * within the control cycle, so a failure ends the run and is not taken for a lost sample.
 */
public final class LockStepPlant implements TracedPlant, AutoCloseable {
  private static final String HEADER = "time,remote,dOmega,IdRef,IqRef";

  @SuppressWarnings("ArrayRecordComponent") // Moves are queued, never compared.
  private record Move(boolean remote, double[] inputs) {}

  private static final Move AT_REST = new Move(false, new double[Converter.INPUTS]);

  private final URI url;
  private final Duration patience;
  private final SimulatorSettings settings;
  private final OutputNoise noise;
  private final Queue<Move> underWay;
  private final Map<Setting, Double> asked = new EnumMap<>(Setting.class);
  private Move latest = AT_REST;
  private long periods;
  private @Nullable LineSocket socket;
  private @Nullable Columns columns;
  private @Nullable PlantRow row;

  /**
   * Prepares a plant for {@link #connect}.
   *
   * @param patience how long the plant may take to accept, and to send each line
   * @throws CommandException if the URL is not of the form tcp://HOST:PORT
   */
  public LockStepPlant(String url, Duration patience, Scenario scenario) {
    this.url = parse(url);
    this.patience = patience;
    settings = scenario.plant();
    noise = new OutputNoise(settings, true);
    underWay = new ArrayDeque<>(Collections.nCopies(settings.delay(), AT_REST));
  }

  /**
   * Connects, and takes the plant's header and first row.
   *
   * @throws CommandException if that fails
   */
  public void connect() {
    try {
      socket = LineSocket.connect(new InetSocketAddress(url.getHost(), url.getPort()), patience);
    } catch (IOException e) {
      throw CommandException.failed(
          "cannot connect to the plant at %s (%s); start it first, listening there"
              .formatted(url, e instanceof UnknownHostException ? "unknown host" : e.getMessage()));
    }
    try {
      columns = new Columns(socket.receive());
      row = columns.read(socket.receive(), AT_REST.inputs(), asked);
      socket.send(HEADER);
    } catch (IOException e) {
      throw failure("before the first period", e);
    }
  }

  @Override
  public Duration period() {
    return settings.period();
  }

  @Override
  public void read(Sample sample) {
    PlantRow last = Objects.requireNonNull(row);
    sample.quality = Quality.GOOD;
    System.arraycopy(last.outputs(), 0, sample.outputs, 0, Converter.OUTPUTS);
    System.arraycopy(last.inputs(), 0, sample.inputs, 0, Converter.INPUTS);
    sample.vd = last.vd();
    noise.addTo(sample);
  }

  @Override
  public void write(double[] inputs) {
    latest = new Move(true, inputs.clone());
  }

  /** The row keeps the last inputs, for a plant that holds its currents on its own PLL. */
  @Override
  public void release() {
    latest = new Move(false, latest.inputs());
  }

  @Override
  public boolean offersVd() {
    return Objects.requireNonNull(columns).hasVd();
  }

  @Override
  public List<String> columns() {
    return Objects.requireNonNull(columns).copiedNames();
  }

  @Override
  public PlantRow finishPeriod() {
    underWay.add(latest);
    Move move = underWay.remove();
    String time = Text.number(periods++ * period().toNanos() / 1e9);
    StringBuilder line = new StringBuilder(time).append(move.remote() ? ",1" : ",0");
    for (double input : move.inputs()) {
      line.append(',').append(input);
    }
    try {
      LineSocket peer = Objects.requireNonNull(socket);
      peer.send(line.toString());
      row = Objects.requireNonNull(columns).read(peer.receive(), move.inputs(), asked);
    } catch (IOException e) {
      throw failure("at " + time + " s", e);
    }
    noise.draw();
    return row;
  }

  @Override
  public double asked(Setting setting) {
    return asked.getOrDefault(setting, Double.NaN);
  }

  @Override
  public void disturb(Parameter parameter, double value) {
    throw new IllegalArgumentException("an outside plant owns its grid");
  }

  @Override
  public void close() {
    try {
      if (socket != null) {
        socket.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private CommandException failure(String when, IOException cause) {
    String reason =
        cause instanceof SocketException || cause.getClass() == IOException.class
            ? "it closed the connection (" + cause.getMessage() + ")"
            : cause.getMessage();
    return CommandException.failed("the plant at %s failed %s: %s".formatted(url, when, reason));
  }

  private static URI parse(String text) {
    try {
      URI url = new URI(text.strip());
      if ("tcp".equalsIgnoreCase(url.getScheme())
          && url.getHost() != null
          && url.getPort() > 0
          && url.getPort() <= 65_535) {
        return url;
      }
    } catch (URISyntaxException e) {
      // Refused below, like any other form.
    }
    throw CommandException.badInput(
        "--plant '" + Text.printable(text, 80) + "' must be of the form tcp://HOST:PORT");
  }
}
