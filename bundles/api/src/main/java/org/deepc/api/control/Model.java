package org.deepc.api.control;

/**
 * The result of a build.
 *
 * @param controller ready to observe the plant
 * @param report what operators are told about it
 */
public record Model(Controller controller, ModelReport report) {}
