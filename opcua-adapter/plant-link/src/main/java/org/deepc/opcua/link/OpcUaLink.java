package org.deepc.opcua.link;

import java.security.SecureRandom;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import org.deepc.api.config.ConfigException;
import org.deepc.api.config.UnitConfig;
import org.deepc.api.onboard.OnBoardPlant;
import org.deepc.api.plant.Plant;
import org.deepc.link.InputLimits;
import org.deepc.link.LinkException;
import org.deepc.link.LinkThread;
import org.deepc.link.LinkedPlant;
import org.deepc.link.OnBoardLink;
import org.deepc.link.Probe;
import org.deepc.link.ProbeReport;
import org.deepc.opcua.security.SecurityFolder;

/** A unit's link to a plant behind an OPC UA server, with the threads that it runs on. */
public final class OpcUaLink implements AutoCloseable {
  private final String name;
  private final LinkSettings settings;
  private final OpcUaTransport transport;
  private final LinkThread thread = new LinkThread();
  private final LinkedPlant plant;
  private final Optional<OnBoardLink> onBoard;

  /**
   * Prepares the link that a unit's configuration describes, without connecting.
   *
   * @throws ConfigException if the URL or a {@code link.} key is wrong
   */
  public OpcUaLink(UnitConfig unit, Map<String, ?> properties, SecurityFolder security) {
    name = "deepc-link-" + unit.name();
    settings = LinkSettings.of(unit, properties);
    transport = new OpcUaTransport(settings, security, name + "-io");
    // Seeded by default, runtimes that start in the same instant could draw the same heartbeats.
    SplittableRandom random = new SplittableRandom(new SecureRandom().nextLong());
    plant = new LinkedPlant(settings.rules(), transport, System::nanoTime, random, thread::wake);
    onBoard =
        unit.onBoard()
            ? Optional.of(
                new OnBoardLink(
                    settings.rules(), transport::openChannel, System::nanoTime, thread::wake))
            : Optional.empty();
  }

  /** Connects in the background, and again whenever the connection is lost. */
  public void open() {
    thread.start(name, onBoard.isPresent() ? onBoard.get() : plant.worker());
  }

  /**
   * Checks the plant, in place of {@link #open}. It takes some seconds.
   *
   * @param hertz the rated frequency
   * @param move whether to move each input a little; else nothing is written
   */
  public ProbeReport probe(InputLimits limits, double hertz, boolean move)
      throws LinkException, InterruptedException {
    Probe probe = new Probe(settings.rules(), limits, System::nanoTime, this::awaitNextPeriod);
    ProbeReport survey = probe.survey(transport);
    if (!move) {
      return survey;
    }
    open();
    return probe.move(survey, plant, hertz);
  }

  private void awaitNextPeriod() {
    long period = plant.period().toNanos();
    long now = System.nanoTime();
    long due = now + period - Math.floorMod(now, period);
    for (; due - now > 0; now = System.nanoTime()) {
      LockSupport.parkNanos(due - now);
    }
  }

  /** Returns the plant, for the control thread. */
  public Plant plant() {
    return plant;
  }

  /** Hands the plant back to its own PLL if it answers soon; else its watchdog has to. */
  @Override
  public void close() {
    thread.close();
    transport.close();
  }

  /** Returns what takes the place of {@link #plant}, if the device runs the cycle itself. */
  Optional<? extends OnBoardPlant> device() {
    return onBoard;
  }

  boolean isLike(OpcUaLink other) {
    return settings.equals(other.settings) && onBoard.isPresent() == other.onBoard.isPresent();
  }

  LinkSettings settings() {
    return settings;
  }
}
