package org.deepc.api.data;

/**
 * How a recording is made, at one period. Signals are per unit.
 *
 * @param rows of one recording
 * @param binary true for a pseudo-random binary sequence, false for Gaussian noise
 * @param seed of the first recording; each further one adds 1
 * @param dOmega the noise's standard deviation on dOmega
 * @param current the same on IdRef and IqRef
 * @param idOffset added to IdRef while an idle converter records
 * @param iqOffset likewise for IqRef
 * @param vqBand a recording stops when the size of Vq passes this
 * @param powerBand or when P or Q moves this far from its first row
 */
public record Excitation(
    int rows,
    boolean binary,
    long seed,
    double dOmega,
    double current,
    double idOffset,
    double iqOffset,
    double vqBand,
    double powerBand) {}
