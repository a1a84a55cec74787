package org.deepc.data.collection;

import org.deepc.api.config.Range;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The {@code excitation.} keys in a unit's file. Signals are per unit. */
@ObjectClassDefinition(name = "DeePC excitation", description = "How a unit's recordings are made")
public @interface ExcitationConfig {
  @AttributeDefinition(description = "The number of rows in one recording, one for each period")
  @Range(min = 1, max = 100_000)
  int excitation_rows() default 500;

  @AttributeDefinition(
      description =
          "The noise that excites the converter: Gaussian (white), or a pseudo-random binary"
              + " sequence (prbs)")
  Noise excitation_noise() default Noise.WHITE;

  @AttributeDefinition(description = "The noise's standard deviation on IdRef and IqRef")
  @Range(min = 0, max = 0.3, unit = "p.u.")
  double excitation_current() default 0.0245;

  @AttributeDefinition(
      description =
          "The noise's standard deviation on dOmega. It is lowered for a period above 5 ms")
  @Range(min = 0, max = 0.3, unit = "p.u.")
  double excitation_dOmega() default 0.0245;

  @AttributeDefinition(description = "What is added to IdRef while an idle converter records")
  @Range(min = -1, max = 1, unit = "p.u.")
  double excitation_idOffset() default 0.2;

  @AttributeDefinition(description = "What is added to IqRef while an idle converter records")
  @Range(min = -1, max = 1, unit = "p.u.")
  double excitation_iqOffset() default 0;

  @AttributeDefinition(
      description = "The seed of the first recording's noise. Each further recording adds 1")
  long excitation_seed() default 1;

  @AttributeDefinition(description = "The magnitude of Vq that stops a recording")
  @Range(min = 0.001, max = 2, unit = "p.u.")
  double excitation_vqBand() default 0.4;

  @AttributeDefinition(
      description =
          "The change of P or Q from its mean over the first 10 rows that stops a recording")
  @Range(min = 0.001, max = 4, unit = "p.u.")
  double excitation_powerBand() default 0.4;
}
