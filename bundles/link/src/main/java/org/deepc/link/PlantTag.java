package org.deepc.link;

import java.util.List;

/** The tags that a plant offers. */
public enum PlantTag {
  VQ("Vq"),
  P("P"),
  Q("Q"),
  HEARTBEAT("Heartbeat"),
  D_OMEGA("dOmega"),
  ID_REF("IdRef"),
  IQ_REF("IqRef"),
  REMOTE_HEARTBEAT("RemoteHeartbeat"),
  REMOTE_CONTROL("RemoteControl"),
  /** The only one that a plant may lack. */
  VD("Vd");

  /** The namespace of the tags, unless configured otherwise. */
  public static final String NAMESPACE = "urn:deepc:plant";

  /** Counters wrap to 0 here, so that they fit a PLC's 16-bit integer. */
  public static final int COUNTER_MODULUS = 32768;

  /** The outputs, in the order of a sample's. */
  public static final List<PlantTag> OUTPUTS = List.of(VQ, P, Q);

  /** The inputs, in the order of a move's. */
  public static final List<PlantTag> INPUTS = List.of(D_OMEGA, ID_REF, IQ_REF);

  private final String label;

  PlantTag(String label) {
    this.label = label;
  }

  /** Returns the tag's identifier, unless configured otherwise. */
  public String path() {
    return "Plant." + label;
  }

  /** Returns the start of the tag's configuration keys. */
  public String key() {
    return "link." + label;
  }

  /** Returns whether it holds a signal, which has a scale and an offset. */
  public boolean isAnalogue() {
    return OUTPUTS.contains(this) || INPUTS.contains(this) || this == VD;
  }

  /** Returns whether the controller writes it. */
  public boolean isWritten() {
    return INPUTS.contains(this) || this == REMOTE_HEARTBEAT || this == REMOTE_CONTROL;
  }

  @Override
  public String toString() {
    return label;
  }
}
