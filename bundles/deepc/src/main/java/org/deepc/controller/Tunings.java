package org.deepc.controller;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.deepc.api.config.ConfigException;
import org.deepc.api.config.Range;
import org.deepc.api.config.Tuning;
import org.deepc.api.config.TypedConfig;

/** Turns a tuning's text into checked values, and back. */
final class Tunings {
  static final String LAMBDA_G = "lambdaG";

  /** The key {@code lambdaG} when it holds a number. */
  private @interface Fixed {
    @Range(min = 1e-12, max = 1e12)
    double lambdaG() default 1;
  }

  private Tunings() {}

  /**
   * Reads and checks a tuning; an absent key has its built-in default.
   *
   * @throws ConfigException if a key is unknown or a value is wrong
   */
  static DeepcConfig read(Map<String, ?> values) {
    DeepcConfig config = TypedConfig.read(DeepcConfig.class, values);
    if (config.controlHorizon() > config.horizon()) {
      throw new ConfigException(
          "controlHorizon = %s must not exceed horizon = %s"
              .formatted(config.controlHorizon(), config.horizon()));
    }
    fixedLambdaG(config);
    return config;
  }

  /** Returns λ_g, or nothing if it is to be chosen from the data. */
  static OptionalDouble fixedLambdaG(DeepcConfig config) {
    if (config.lambdaG().equalsIgnoreCase("auto")) {
      return OptionalDouble.empty();
    }
    try {
      return OptionalDouble.of(
          TypedConfig.read(Fixed.class, Map.of(LAMBDA_G, config.lambdaG())).lambdaG());
    } catch (ConfigException e) {
      throw new ConfigException(e.getMessage() + ", or auto");
    }
  }

  /** Returns every key with its value in the spelling that operators see. */
  static Tuning write(DeepcConfig config) {
    OptionalDouble lambdaG = fixedLambdaG(config);
    return new Tuning(
        Map.ofEntries(
            Map.entry("formulation", text(config.formulation())),
            Map.entry(LAMBDA_G, lambdaG.isPresent() ? text(lambdaG.getAsDouble()) : "auto"),
            Map.entry("lambdaY", text(config.lambdaY())),
            Map.entry("tIni", text(config.tIni())),
            Map.entry("horizon", text(config.horizon())),
            Map.entry("controlHorizon", text(config.controlHorizon())),
            Map.entry("r", text(config.r())),
            Map.entry("q", text(config.q())),
            Map.entry("regulariser", text(config.regulariser())),
            Map.entry("matrix", text(config.matrix())),
            Map.entry("minFit", text(config.minFit())),
            Map.entry("offsetGain", text(config.offsetGain())),
            Map.entry("solverWork", text(config.solverWork()))));
  }

  static String text(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  static String text(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
