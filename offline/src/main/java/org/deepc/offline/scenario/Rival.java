package org.deepc.offline.scenario;

import java.util.Optional;
import org.deepc.api.operator.Cycle;
import org.deepc.api.operator.Outcome;
import org.deepc.api.operator.Setting;
import org.deepc.api.operator.State;

/**
 * What converters run today: their own PLL, with i_ref = (P0 − j·Q0)/V̂. It follows the setpoints,
 * and has no use for commands, limits or tuning.
 */
final class Rival implements Control {
  private final TracedPlant converter;
  private double p0;
  private double q0;
  private double lastP0;
  private double lastQ0;

  Rival(TracedPlant converter) {
    this.converter = converter;
  }

  @Override
  public Outcome obey(Event.Action action) {
    if (action instanceof Event.NewValue change) {
      p0 = change.setting() == Setting.P0 ? change.value() : p0;
      q0 = change.setting() == Setting.Q0 ? change.value() : q0;
    }
    return Outcome.accepted("");
  }

  @Override
  public void follow(double askedP0, double askedQ0) {
    p0 = Double.isNaN(askedP0) ? p0 : askedP0;
    q0 = Double.isNaN(askedQ0) ? q0 : askedQ0;
  }

  @Override
  public Optional<String> step(long period, Cycle ended) {
    ended.state = State.PLL;
    ended.p0 = lastP0;
    ended.q0 = lastQ0;
    lastP0 = p0;
    lastQ0 = q0;
    converter.holdPower(p0, q0);
    return Optional.empty();
  }
}
