package org.deepc.supervisor.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.deepc.api.config.Tuning;
import org.deepc.api.control.Controller;
import org.deepc.api.control.ControllerFactory;
import org.deepc.api.control.Model;
import org.deepc.api.control.ModelRejectedException;
import org.deepc.api.control.ModelReport;
import org.deepc.api.control.ModelRequest;

/** A control method whose integral controller fails in whatever way a test asks for. */
final class ScriptedMethod implements ControllerFactory {
  final List<ModelRequest> requests = new ArrayList<>();
  private final String name;
  Tuning defaults = new Tuning(Map.of("gain", "0.2", "other", "1"));
  Consumer<double[]> tamper = move -> {};
  String rejection;
  double predictionError;
  int observed;
  int missed;
  int engagements;

  ScriptedMethod(String name) {
    this.name = name;
  }

  ModelRequest lastRequest() {
    return requests.get(requests.size() - 1);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Tuning defaults() {
    return defaults;
  }

  @Override
  public void check(Tuning tuning) {
    if (!tuning.values().get("gain").matches("[0-9.]+")) {
      throw new IllegalArgumentException("gain must be a number");
    }
  }

  @Override
  public Model build(ModelRequest request) throws ModelRejectedException {
    requests.add(request);
    if (rejection != null) {
      throw new ModelRejectedException(rejection);
    }
    double gain = Double.parseDouble(request.tuning().values().get("gain"));
    return new Model(new Integral(gain), ModelReport.of("Scripted."));
  }

  private final class Integral implements Controller {
    private final double gain;
    private final double[] u = new double[3];
    private final double[] y = new double[3];
    private int rows;

    Integral(double gain) {
      this.gain = gain;
    }

    @Override
    public void observe(double[] inputs, double[] outputs) {
      System.arraycopy(inputs, 0, u, 0, 3);
      System.arraycopy(outputs, 0, y, 0, 3);
      rows++;
      observed++;
    }

    @Override
    public void observeMissing(double[] inputs) {
      missed++;
    }

    @Override
    public void reset() {
      rows = 0;
    }

    @Override
    public boolean isReady() {
      return rows >= 6;
    }

    @Override
    public void engage() {
      engagements++;
    }

    @Override
    public void plan(double[] reference, double[] move) {
      move[0] = 0.3 * y[0];
      move[1] = u[1] + gain * (reference[1] - y[1]);
      move[2] = u[2] - gain * (reference[2] - y[2]);
      tamper.accept(move);
    }

    @Override
    public double predictionError() {
      return predictionError;
    }
  }
}
