package org.deepc.link;

import java.time.Duration;

/**
 * What a link needs of its unit's configuration, whatever the transport.
 *
 * @param url where the plant is, for messages
 * @param period the control period
 * @param readAhead how long before a cycle is due its read is sent
 * @param timeout how long a heartbeat may stand still
 * @param readBack whether the input tags show what the plant's own PLL applies
 */
public record LinkRules(
    String url, Duration period, Duration readAhead, Duration timeout, boolean readBack) {
  /** Returns a problem's text with the plant's URL in it once. */
  public String locate(String problem) {
    return problem.contains(url) ? problem : url + ": " + problem;
  }
}
