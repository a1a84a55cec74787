package org.deepc.opcua.device;

import static org.deepc.opcua.device.OpenServer.LOOPBACK;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.deepc.api.onboard.OnBoardDevice;
import org.deepc.api.plant.Plant;
import org.deepc.api.plant.RealTime;
import org.deepc.api.plant.SimulatedGrid;
import org.deepc.opcua.link.NetworkThread;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;

/**
 * A free-running OPC UA device around a plant that advances one period with each call. It has no
 * security, and so listens on loopback only.
 */
public final class Device implements AutoCloseable {
  /** How long the remote heartbeat may stand still, unless told: 2.5 of the longest periods. */
  public static final Duration DEFAULT_WATCHDOG = Duration.ofMillis(250);

  /** Requests bring the plant up to date themselves; this keeps it running between them. */
  private static final long IDLE_TICK_NANOS = 5_000_000;

  private static final long HOUSEKEEPING_MILLIS = 50;

  private final String url;
  private final NetworkThread network = new NetworkThread("deepc-device-io");
  private final OpcUaServer server;
  private final TagNamespace namespace;
  private final Thread clock;

  private Device(Function<OpcUaServer, TagNamespace> tags, LongSupplier runDue, int port) {
    url = "opc.tcp://" + LOOPBACK + ":" + port;
    server = new OpenServer(port, network);
    // It holds only Milo's diagnostics, whose nodes cost the first session seconds of a core.
    server.getServerNamespace().shutdown();
    namespace = tags.apply(server);
    clock = new Thread(RealTime.asDriver(() -> keepTime(runDue)), "deepc-device-clock");
    clock.setDaemon(true);
  }

  /**
   * Starts the plant and serves it.
   *
   * @param plant whose period is the resolution of the device's clock
   * @param port on loopback, or 0 for a free one
   * @param watchdog how long the remote heartbeat may stand still before the plant takes over
   * @throws IOException if the port cannot be had
   */
  public static Device start(Plant plant, SimulatedGrid grid, int port, Duration watchdog)
      throws IOException {
    Firmware firmware = new Firmware(plant, watchdog, System::nanoTime);
    return started(
        new Device(
            server -> new DeviceNamespace(server, firmware, grid),
            () -> catchUp(firmware),
            probe(port)));
  }

  /**
   * Starts and serves a converter that runs the control cycle itself.
   *
   * @param port on loopback, or 0 for a free one
   * @throws IOException if the port cannot be had
   */
  @SuppressWarnings("FutureReturnValueIgnored") // Housekeeping ends with the network's thread.
  public static Device start(OnBoardDevice onBoard, SimulatedGrid grid, int port)
      throws IOException {
    Device device =
        started(
            new Device(
                server -> new OnBoardNamespace(server, onBoard, grid),
                onBoard::runDue,
                probe(port)));
    device
        .network
        .loop()
        .scheduleWithFixedDelay(
            onBoard::doHousekeeping, 0, HOUSEKEEPING_MILLIS, TimeUnit.MILLISECONDS);
    return device;
  }

  private static Device started(Device device) throws IOException {
    device.namespace.startup();
    try {
      device.server.startup().get();
    } catch (ExecutionException e) {
      device.close();
      throw new IOException("cannot listen at " + device.url, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      device.close();
      throw new IOException("interrupted while starting", e);
    }
    device.clock.start();
    return device;
  }

  /** Returns the URL to give a unit as its plant. */
  public String url() {
    return url;
  }

  @Override
  public void close() {
    clock.interrupt();
    server.shutdown().join();
    namespace.shutdown();
    network.close();
  }

  private static void keepTime(LongSupplier runDue) {
    while (!Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos(runDue.getAsLong());
    }
  }

  private static long catchUp(Firmware firmware) {
    synchronized (firmware) {
      firmware.catchUp();
    }
    return IDLE_TICK_NANOS;
  }

  // Milo only logs why it could not bind, and does not tell which port 0 became.
  private static int probe(int port) throws IOException {
    try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getAllByName(LOOPBACK)[0])) {
      return socket.getLocalPort();
    }
  }
}
