package org.deepc.link;

import java.time.Duration;
import java.util.List;

/**
 * What a probe has found out about a plant.
 *
 * @param tags what each tag holds
 * @param roundTrip the median time of two requests, as a cycle needs them
 * @param responses of each input that was moved
 * @param problems each with the key to correct; empty if the plant is fit to be driven
 */
public record ProbeReport(
    List<Tag> tags, Duration roundTrip, List<Response> responses, List<String> problems) {
  /**
   * One of the plant's tags.
   *
   * @param tag which
   * @param type what it can hold
   * @param value as {@link TagValues} holds it; of a signal, the mean
   */
  public record Tag(PlantTag tag, TagType type, double value) {}

  /**
   * How an output answered a move of its input.
   *
   * @param input the tag moved
   * @param output the tag that should follow it
   * @param move per unit; for dOmega, the angle in radians that it turned the frame by
   * @param gain the answer as a share of what it should be: 1 is right, −1 a wrong sign
   * @param delay from the write until a sample showed half of the answer
   */
  public record Response(
      PlantTag input, PlantTag output, double move, double gain, Duration delay) {}
}
