package org.deepc.controller;

import org.deepc.api.config.Range;
import org.deepc.common.Defaults;
import org.deepc.engine.Regulariser;
import org.deepc.engine.data.Structure;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The keys of a tuning, with the values that hold unless they are configured. */
@ObjectClassDefinition(name = "DeePC controller", description = "Every unit's default tuning.")
@interface DeepcConfig {
  /** What is solved each period. */
  enum Form {
    /** The paper's problem, on the measurements as they are. */
    PAPER,
    /** The same problem around an estimated steady state. */
    OFFSET_FREE
  }

  @AttributeDefinition(description = "offset-free, or paper")
  Form formulation() default Form.OFFSET_FREE;

  @AttributeDefinition(description = "The weight on g, or auto")
  String lambdaG() default "" + Defaults.LAMBDA_G;

  @AttributeDefinition(description = "The weight on the past outputs' slack")
  @Range(min = 1e-6, max = 1e12)
  double lambdaY() default Defaults.LAMBDA_Y;

  @AttributeDefinition(description = "Past periods in the initial condition")
  @Range(min = 1, max = 40)
  int tIni() default Defaults.T_INI;

  @AttributeDefinition(description = "The periods that are planned")
  @Range(min = 1, max = 60)
  int horizon() default Defaults.HORIZON;

  @AttributeDefinition(description = "The moves applied before planning again")
  @Range(min = 1, max = 60)
  int controlHorizon() default 1;

  @AttributeDefinition(description = "The weight on each input")
  @Range(min = 0, max = 1e9)
  double r() default Defaults.R;

  @AttributeDefinition(description = "The weight on each output's error")
  @Range(min = 1e-6, max = 1e9)
  double q() default Defaults.Q;

  @AttributeDefinition(description = "quadratic, or projection")
  Regulariser regulariser() default Regulariser.QUADRATIC;

  @AttributeDefinition(description = "hankel, page or trajectory")
  Structure matrix() default Structure.HANKEL;

  @AttributeDefinition(description = "Each output's lowest held-out fit, percent")
  @Range(min = 0, max = 100)
  double minFit() default Defaults.MIN_FIT;

  @AttributeDefinition(description = "The offset estimator's gain on large errors")
  @Range(min = 0.01, max = 1)
  double offsetGain() default 0.45;

  @AttributeDefinition(description = "Bounds the solver's time in a period")
  @Range(min = 30, max = 100_000)
  int solverWork() default 160;
}
