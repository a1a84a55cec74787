package org.deepc.api.data;

import static org.deepc.api.config.Field.ABOVE_ZERO;

import org.deepc.api.config.Field;

/** How a recording is made, at one period. */
public record Excitation(
    @Field(value = "The number of rows in one recording", min = 1) int rows,
    @Field("True for a pseudo-random binary sequence, false for Gaussian noise") boolean binary,
    @Field("The seed of the first recording; each further one adds 1") long seed,
    @Field(value = "The noise's standard deviation on dOmega", unit = "p.u.", min = 0)
        double dOmega,
    @Field(value = "The noise's standard deviation on IdRef and IqRef", unit = "p.u.", min = 0)
        double current,
    @Field(value = "What is added to IdRef while an idle converter records", unit = "p.u.")
        double idOffset,
    @Field(value = "What is added to IqRef while an idle converter records", unit = "p.u.")
        double iqOffset,
    @Field(value = "The magnitude of Vq that stops a recording", unit = "p.u.", min = ABOVE_ZERO)
        double vqBand,
    @Field(
            value = "The change of P or Q from the first row that stops a recording",
            unit = "p.u.",
            min = ABOVE_ZERO)
        double powerBand) {}
