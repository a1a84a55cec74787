package org.deepc.benchmarks.protocol;

import java.util.Map;
import java.util.Optional;
import org.deepc.api.operator.Unit;
import org.deepc.benchmarks.protocol.Site.Product;
import org.jspecify.annotations.Nullable;

/** The machine of one runtime. It runs the product's two threads, and can hold up or kill them. */
final class Host {
  private static final long WAKE_UP = 50_000;

  final Wire wire;

  private final World world;
  private final Site site;
  private final Invariants invariants;
  private final Map<String, String> keys;
  private @Nullable Product running;
  private boolean stopping;
  private long cycleHeldUntil;
  private long linkHeldUntil;
  private long linkDue = Long.MAX_VALUE;

  Host(World world, Site site, Invariants invariants, String name, Map<String, String> keys) {
    this.world = world;
    this.site = site;
    this.invariants = invariants;
    this.keys = keys;
    wire = new Wire(world, name);
  }

  /** Starts the runtime after this time, which also sets the phase of its cycles. */
  void boot(long delay) {
    world.after(
        delay,
        () -> {
          start();
          world.every(world.period, this::cycle);
        });
  }

  /** Returns its unit, if an operator would get an answer from it now. */
  Optional<Unit> unit() {
    boolean answers = !stopping && world.now() >= cycleHeldUntil;
    return Optional.ofNullable(running).filter(product -> answers).map(Product::unit);
  }

  /** Draws a pause or a restart, and has it over within this time. */
  void disturb(long longest) {
    long length = world.drawTime(world.period, longest);
    int kind = world.random.nextInt(6);
    if (kind < 4) {
      cycleHeldUntil = kind == 0 ? cycleHeldUntil : world.now() + length;
      linkHeldUntil = kind == 1 ? linkHeldUntil : world.now() + length;
      String what = kind == 0 ? "'s link" : kind == 1 ? "'s cycle" : "";
      world.note(wire.name() + what + " pauses for " + World.millis(length));
    } else if (running != null && !stopping) {
      world.note(
          wire.name()
              + (kind == 4 ? " is killed for " : " is stopped for ")
              + World.millis(length));
      stopping = true;
      running.link().stop();
      running = kind == 4 ? null : running;
      runLinkIn(WAKE_UP);
      invariants.ended(wire.name());
      world.after(length, this::start);
    }
  }

  private void start() {
    stopping = false;
    running = site.start(keys, wire, () -> runLinkIn(WAKE_UP));
    runLinkIn(0);
  }

  private void cycle() {
    Product product = running;
    if (product != null && !stopping && world.now() >= cycleHeldUntil) {
      product.cycle().accept(world.now());
      invariants.cycled(wire.name(), product.unit());
    }
  }

  private void runLinkIn(long delay) {
    long due = world.now() + delay;
    if (due < linkDue) {
      linkDue = due;
      world.after(delay, () -> runLink(due));
    }
  }

  private void runLink(long due) {
    Product product = running;
    if (due != linkDue) {
      return;
    }
    linkDue = Long.MAX_VALUE;
    if (world.now() < linkHeldUntil) {
      runLinkIn(linkHeldUntil - world.now());
    } else if (product != null && !product.link().isStopped()) {
      try {
        runLinkIn(Math.min(product.link().work(), world.period));
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
