package org.deepc.link;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * One connection to a plant. It never carries on after the plant has restarted. One thread uses it,
 * with one request under way at a time; a request that fails ends with a {@link LinkException}.
 */
public interface Session extends AutoCloseable {
  /**
   * A write that the plant has not taken whole.
   *
   * @param tag the first that it refused, in the order of {@link PlantTag}
   * @param reason in the transport's words
   */
  record Refusal(PlantTag tag, String reason) {}

  /** Returns what each tag can hold. Of the tags, only {@link PlantTag#VD} may be missing. */
  Map<PlantTag, TagType> types();

  /** Reads all tags in one request. */
  CompletableFuture<TagValues> read();

  /**
   * Writes values, as {@link TagValues} holds them, in one request. The plant may take them in any
   * order, and may take some and refuse others.
   */
  CompletableFuture<Optional<Refusal>> write(Map<PlantTag, Double> values);

  /** Hangs up. It may block briefly. */
  @Override
  void close();
}
