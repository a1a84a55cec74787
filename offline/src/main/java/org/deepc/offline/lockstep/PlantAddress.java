package org.deepc.offline.lockstep;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import org.deepc.common.CommandException;
import org.deepc.common.Text;

/**
 * Where a lock-step plant listens.
 *
 * @param patience how long it may take to accept, and to send each line
 */
public record PlantAddress(URI url, Duration patience) {
  /**
   * Reads the value of {@code --plant}.
   *
   * @throws CommandException if it is not of the form tcp://HOST:PORT
   */
  public static PlantAddress of(String text, Duration patience) {
    try {
      URI url = new URI(text.strip());
      if ("tcp".equalsIgnoreCase(url.getScheme())
          && url.getHost() != null
          && url.getPort() > 0
          && url.getPort() <= 65_535) {
        return new PlantAddress(url, patience);
      }
    } catch (URISyntaxException e) {
      // Refused below, like any other form.
    }
    throw CommandException.badInput(
        "--plant '" + Text.printable(text, 80) + "' must be of the form tcp://HOST:PORT");
  }
}
