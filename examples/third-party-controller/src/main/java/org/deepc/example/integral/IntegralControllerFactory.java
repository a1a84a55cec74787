package org.deepc.example.integral;

import org.deepc.api.config.Tuning;
import org.deepc.api.control.ControllerFactory;
import org.deepc.api.control.Model;
import org.deepc.api.control.ModelReport;
import org.deepc.api.control.ModelRequest;
import org.osgi.service.component.annotations.Component;

/** Offers operators the method "integral", which needs no recording. */
@Component(immediate = true)
public final class IntegralControllerFactory implements ControllerFactory {
  private static final String GAIN = "gain";
  private static final double HIGHEST_GAIN = 0.2;

  @Override
  public String name() {
    return "integral";
  }

  @Override
  public Tuning defaults() {
    return Tuning.EMPTY.with(GAIN, "0.05");
  }

  @Override
  public void check(Tuning tuning) {
    gain(tuning);
  }

  @Override
  public boolean needsRecording() {
    return false;
  }

  @Override
  public Model build(ModelRequest request) {
    double gain = gain(request.tuning());
    return new Model(
        new IntegralController(gain, request.period()),
        ModelReport.of("Integral control with a gain of " + gain));
  }

  private static double gain(Tuning tuning) {
    String text = tuning.values().getOrDefault(GAIN, "");
    double gain = text.matches("\\d*\\.\\d+") ? Double.parseDouble(text) : 0;
    if (gain <= 0 || gain > HIGHEST_GAIN) {
      throw new IllegalArgumentException(
          "gain = '" + text + "' must be a number above 0 and up to " + HIGHEST_GAIN);
    }
    return gain;
  }
}
