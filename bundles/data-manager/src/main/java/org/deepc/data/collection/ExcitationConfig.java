package org.deepc.data.collection;

import org.deepc.api.config.Range;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The {@code excitation.} keys in a unit's file. Signals are per unit. */
@ObjectClassDefinition(name = "DeePC excitation", description = "How a unit's recordings are made")
public @interface ExcitationConfig {
  @AttributeDefinition(description = "The rows of one recording")
  @Range(min = 1, max = 100_000)
  int excitation_rows() default 500;

  @AttributeDefinition(description = "white (Gaussian) or prbs (two levels)")
  Noise excitation_noise() default Noise.WHITE;

  @AttributeDefinition(description = "The noise's standard deviation on IdRef and IqRef")
  @Range(min = 0, max = 0.3)
  double excitation_current() default 0.0245;

  @AttributeDefinition(description = "The same on dOmega, for periods up to 5 ms")
  @Range(min = 0, max = 0.3)
  double excitation_dOmega() default 0.0245;

  @AttributeDefinition(description = "Added to IdRef while an idle converter records")
  @Range(min = -1, max = 1)
  double excitation_idOffset() default 0.2;

  @AttributeDefinition(description = "Added to IqRef while an idle converter records")
  @Range(min = -1, max = 1)
  double excitation_iqOffset() default 0;

  @AttributeDefinition(description = "Increases by 1 with each recording")
  long excitation_seed() default 1;

  @AttributeDefinition(description = "The magnitude that stops a recording")
  @Range(min = 0.001, max = 2)
  double excitation_vqBand() default 0.4;

  @AttributeDefinition(description = "The change of P or Q that stops it")
  @Range(min = 0.001, max = 4)
  double excitation_powerBand() default 0.4;
}
