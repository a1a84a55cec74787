package org.deepc.common;

/**
 * The defaults that several modules share. A default that belongs to one configuration key alone
 * stands in that key's annotation.
 */
public final class Defaults {
  /** The unit of a new home. */
  public static final String UNIT = "Converter1";

  /** That unit's simulator. */
  public static final String SIMULATOR = "Simulator1";

  /** The operators' port, which is OPC UA's registered one. */
  public static final int PORT = 4840;

  /** T_ini, in periods. */
  public static final int T_INI = 6;

  /** N, in periods. */
  public static final int HORIZON = 12;

  /** The weight on each input. */
  public static final int R = 1;

  /** The weight on each output's error. */
  public static final int Q = 400;

  /** The weight on g. */
  public static final int LAMBDA_G = 10;

  /** The weight on the mismatch of the past outputs. */
  public static final int LAMBDA_Y = 10_000;

  /**
   * The solver's work in a period. Like T_ini and N, it is the most that the default core takes.
   */
  public static final int SOLVER_WORK = 160;

  /** The lowest held-out fit that a model may have, in percent. */
  public static final int MIN_FIT = 10;

  private Defaults() {}
}
