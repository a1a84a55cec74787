package org.deepc.link;

/** How a plant is reached. It carries values, and knows nothing of who has charge. */
@FunctionalInterface
public interface Transport {
  /** Makes one attempt to connect and to find the plant's tags. It may block. */
  Session connect() throws LinkException, InterruptedException;
}
