package org.deepc.supervisor.unit;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.deepc.api.onboard.Dialogue;
import org.deepc.api.onboard.OnBoardPlant;
import org.deepc.api.plant.LinkStatus;
import org.deepc.api.plant.Plant;
import org.deepc.api.plant.Quality;
import org.deepc.api.plant.Sample;
import org.deepc.supervisor.cycle.LocalLoop;
import org.deepc.supervisor.cycle.Loop;
import org.deepc.supervisor.onboard.RemoteLoop;
import org.jspecify.annotations.Nullable;

/**
 * Gives a loop its plant or its device, unless something stands in the way. Meanwhile the loop has
 * a stand-in that is never connected, and whose link's state says why.
 */
final class PlantGate {
  private final Loop loop;
  private final Supplier<Optional<String>> obstacle;
  private final StandIn standIn = new StandIn();
  private @Nullable Plant plant;
  private @Nullable OnBoardPlant device;
  private boolean open = true;

  PlantGate(Loop loop, Supplier<Optional<String>> obstacle) {
    this.loop = loop;
    this.obstacle = obstacle;
  }

  synchronized void setPlant(@Nullable Plant replacement) {
    plant = replacement != null && replacement.period().equals(loop.period()) ? replacement : null;
    attach();
  }

  synchronized void setDevice(@Nullable OnBoardPlant replacement) {
    device = replacement;
    attach();
  }

  /** Looks whether the obstacle has come or gone. */
  synchronized void update() {
    if (open != obstacle.get().isEmpty()) {
      attach();
    }
  }

  private void attach() {
    open = obstacle.get().isEmpty();
    if (loop instanceof LocalLoop local) {
      local.cycle().plant().attach(open ? plant : standIn);
    } else if (loop instanceof RemoteLoop remote) {
      remote.attachPlant(open ? device : standIn);
    }
  }

  private final class StandIn implements Plant, OnBoardPlant {
    @Override
    public LinkStatus link() {
      return new LinkStatus(Duration.ZERO, obstacle.get().orElse("connecting"));
    }

    @Override
    public Duration period() {
      return loop.period();
    }

    @Override
    public boolean waitsForController() {
      return true;
    }

    @Override
    public void read(Sample sample) {
      sample.quality = Quality.DISCONNECTED;
    }

    @Override
    public void write(double[] inputs) {}

    @Override
    public void release() {}

    @Override
    public void attach(@Nullable Dialogue dialogue) {}

    @Override
    public void wake() {}
  }
}
