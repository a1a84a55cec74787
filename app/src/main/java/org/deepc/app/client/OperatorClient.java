package org.deepc.app.client;

import static org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn.Both;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deepc.common.CommandException;
import org.deepc.common.Defaults;
import org.deepc.opcua.security.SecurityFolder;
import org.deepc.opcua.security.client.ClientSecurity;
import org.deepc.opcua.security.client.ConnectionFailure;
import org.deepc.opcua.security.client.Connector;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;

/**
 * What an operator can do to one unit, over OPC UA. Tags are named by their path below the unit,
 * such as {@code Measurements.P}. A refusal is a {@link Reply}; every other failure is a {@link
 * CommandException} in plain words.
 */
public final class OperatorClient implements AutoCloseable {
  /** The unit of a default installation. */
  public static final String DEFAULT_UNIT = Defaults.UNIT;

  private static final int NAMESPACE = 2;
  private static final Duration POLL = Duration.ofMillis(20);

  private interface Request<T> {
    T send() throws UaException;
  }

  private final OpcUaClient client;
  private final String unit;

  private OperatorClient(OpcUaClient client, String unit) {
    this.client = client;
    this.unit = unit;
  }

  /** Connects to the default unit anonymously and without security, as loopback allows. */
  public static OperatorClient connect(String url) {
    // Without security, nothing is read from the folder or written to it.
    SecurityFolder unused = new SecurityFolder(Path.of("data"), Clock.systemUTC());
    return connect(new Connector(url, unused, "ctl").security(ClientSecurity.NONE));
  }

  /** Connects to the default unit, with the connector's security and user. */
  public static OperatorClient connect(Connector connector) {
    try {
      return new OperatorClient(connector.connect(), DEFAULT_UNIT);
    } catch (ConnectionFailure e) {
      throw CommandException.failed(String.valueOf(e.getMessage()));
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  /** Returns another unit, or a simulator, on the same session. Closing either closes both. */
  public OperatorClient unit(String name) {
    return new OperatorClient(client, name);
  }

  /** Returns the unit's name. */
  public String name() {
    return unit;
  }

  /** Returns Milo's client, for subscriptions and all else that this class leaves out. */
  public OpcUaClient milo() {
    return client;
  }

  /** Returns the NodeId of a tag or method; for an empty path, that of the unit. */
  public NodeId node(String path) {
    return new NodeId(NAMESPACE, path.isEmpty() ? unit : unit + "." + path);
  }

  /** Returns the names of the server's units. */
  public List<String> units() {
    return send(() -> Browsing.children(client, NodeIds.ObjectsFolder, NodeClass.Object)).stream()
        .filter(name -> unit(name).has("State"))
        .toList();
  }

  /** Returns the paths of the tags in and below a folder; an empty path is the unit itself. */
  public List<String> tagsIn(String folder) {
    return send(() -> Browsing.variablesBelow(client, node(folder))).stream()
        .map(id -> id.substring(unit.length() + 1))
        .toList();
  }

  /** Returns a tag's data type; empty if there is no such tag. */
  public Optional<NodeId> dataType(String path) {
    var attribute =
        new ReadValueId(node(path), AttributeId.DataType.uid(), null, QualifiedName.NULL_VALUE);
    DataValue[] read = send(() -> client.read(0, Both, List.of(attribute))).getResults();
    return Optional.ofNullable((NodeId) Objects.requireNonNull(read)[0].value().value());
  }

  /** Returns whether the unit has this tag now. */
  public boolean has(String path) {
    return read(path).statusCode().value() != StatusCodes.Bad_NodeIdUnknown;
  }

  /** Reads a tag with its quality and times. A missing tag has a bad quality. */
  public DataValue read(String path) {
    return read(List.of(path)).get(0);
  }

  /** Reads several tags in one request. */
  public List<DataValue> read(List<String> paths) {
    return send(() -> client.readValues(0, Both, paths.stream().map(this::node).toList()));
  }

  /** Reads a number; NaN while its quality is bad. */
  public double number(String path) {
    DataValue read = existing(path);
    return !read.statusCode().isBad() && read.value().value() instanceof Number number
        ? number.doubleValue()
        : Double.NaN;
  }

  /** Reads any tag as text; empty while it has no value. */
  public String text(String path) {
    return Objects.toString(existing(path).value().value(), "");
  }

  /** Reads a Boolean. */
  public boolean flag(String path) {
    return Boolean.TRUE.equals(existing(path).value().value());
  }

  /** Writes a Boolean, Integer, Double or String. */
  public Reply write(String path, Object value) {
    List<DataValue> values = List.of(DataValue.valueOnly(new Variant(value)));
    return request(() -> client.writeValues(List.of(node(path)), values).get(0));
  }

  /** Calls one of the unit's methods, such as {@code SetPower}. */
  public Reply call(String method, Object... arguments) {
    Variant[] inputs = Stream.of(arguments).map(Variant::new).toArray(Variant[]::new);
    var call = new CallMethodRequest(node(""), node(method), inputs);
    return request(
        () -> Objects.requireNonNull(client.call(List.of(call)).getResults())[0].getStatusCode());
  }

  /** Returns whether a tag's history has a value for each change, and not for each cycle. */
  public static boolean isKeptByChange(String path) {
    return path.equals("State") || path.equals("StateCode");
  }

  /**
   * Returns a tag's stored values between two times, oldest first; a state's from the one then
   * held.
   */
  public List<DataValue> history(String path, Instant from, Instant to) {
    return send(() -> Histories.values(client, node(path), from, to, isKeptByChange(path)));
  }

  /**
   * Returns these fields of up to a number of a unit's or the server's latest events, oldest first.
   */
  public List<Map<String, Object>> events(
      NodeId notifier, List<String> fields, Duration span, long count) {
    return send(() -> Histories.events(client, notifier, fields, now().minus(span), count));
  }

  /** Returns the time on the server's clock, which may differ from this machine's. */
  public Instant now() {
    DataValue time = send(() -> client.readValue(0, Both, NodeIds.Server_ServerStatus_CurrentTime));
    return ((DateTime) Objects.requireNonNull(time.value().value())).getJavaInstant();
  }

  /** Waits until a tag exists and reads as this text, as in {@code ("State", "DeePC")}. */
  public void await(String path, Object expected, Duration timeout) {
    String wanted = expected.toString();
    await(path + " to be " + wanted, timeout, () -> has(path) && text(path).equals(wanted));
  }

  /**
   * Waits until a condition holds.
   *
   * @param what completes "waited for ..." in the error, which also says how the unit stands
   */
  public void await(String what, Duration timeout, BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start > timeout.toNanos()) {
        throw CommandException.failed(
            "Waited %d s for %s; %s".formatted(timeout.toSeconds(), what, authorityState()));
      }
      pause(POLL);
    }
  }

  /** Sleeps; an interrupt ends the command. */
  public static void pause(Duration time) {
    try {
      Thread.sleep(time.toMillis());
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  /** Ends the session. A server that has gone is no error. */
  @Override
  public void close() {
    client.disconnectAsync().orTimeout(2, TimeUnit.SECONDS).exceptionally(gone -> client).join();
  }

  private String authorityState() {
    if (!has("State")) {
      return "there is no unit " + unit;
    }
    return Stream.of(
            "State", "Model.State", "Model.Message", "Data.Message", "Diagnostics.FaultReason")
        .filter(path -> !text(path).isEmpty())
        .map(path -> path + ": " + text(path))
        .collect(Collectors.joining(", "));
  }

  /** Sends a request, and takes the unit's message only if it can be about this request. */
  private Reply request(Request<StatusCode> request) {
    Object countBefore = read("LastCommand.Count").value().value();
    StatusCode status = send(request);
    List<DataValue> last =
        read(List.of("LastCommand.Count", "LastCommand.Accepted", "LastCommand.Message"));
    if (countBefore instanceof Integer before
        && Objects.equals(last.get(0).value().value(), before + 1)
        && Objects.equals(last.get(1).value().value(), status.isGood())
        && last.get(2).value().value() instanceof String message) {
      return new Reply(status, message);
    }
    return new Reply(status, status.isGood() ? "Accepted." : Reply.nameOf(status));
  }

  private DataValue existing(String path) {
    DataValue read = read(path);
    long status = read.statusCode().value();
    if (status == StatusCodes.Bad_NodeIdUnknown || status == StatusCodes.Bad_UserAccessDenied) {
      throw CommandException.failed(
          "Cannot read %s.%s: %s".formatted(unit, path, Reply.nameOf(read.statusCode())));
    }
    return read;
  }

  private <T> T send(Request<T> request) {
    try {
      return request.send();
    } catch (UaException e) {
      throw CommandException.failed(
          "A request to %s failed (%s); check that the runtime still runs"
              .formatted(
                  client.getConfig().getEndpoint().getEndpointUrl(),
                  Reply.nameOf(e.getStatusCode())));
    }
  }

  private static CommandException interrupted() {
    Thread.currentThread().interrupt();
    return CommandException.failed("Interrupted");
  }
}
