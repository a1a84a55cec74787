package org.deepc.engine.data;

import java.util.List;
import java.util.Optional;
import org.deepc.api.data.Segment;

/**
 * Whether recorded inputs are rich enough for a data matrix to stand for the plant.
 *
 * @param order the depth at which the inputs' matrix must have full row rank
 * @param rank the rank that it has
 * @param fullRank the rank that it needs: inputs × order
 * @param margin its smallest singular value, scaled so that long white noise gives 1
 * @param problem what is wrong and what to do about it; empty when the data will do
 */
public record Persistency(
    int order, int rank, int fullRank, double margin, Optional<String> problem) {
  /**
   * Judges the inputs of segments whose rows hold the inputs and then the outputs.
   *
   * @param plantOrder n, a bound on the plant's order. A Hankel matrix needs inputs that are
   *     persistently exciting of order L + n; the others need full rank at depth L and n more
   *     columns
   * @param inputNames for the message, one for each input
   * @throws IllegalArgumentException if a segment has another width, or a value that is not finite
   */
  public static Persistency check(
      Shape shape,
      Structure structure,
      List<Segment> segments,
      int plantOrder,
      List<String> inputNames) {
    if (plantOrder < 0 || (long) plantOrder * shape.inputs() > Shape.MAX_ROWS) {
      throw new IllegalArgumentException(
          "the plant's order must be from 0 to " + Shape.MAX_ROWS / shape.inputs());
    }
    if (inputNames.size() != shape.inputs()) {
      throw new IllegalArgumentException("each input needs one name");
    }
    segments.forEach(shape::requireUsable);
    return new InputMatrix(shape, structure, segments, plantOrder, inputNames).judge();
  }

  /** Returns whether the data will do. */
  public boolean exciting() {
    return problem.isEmpty();
  }
}
