package org.deepc.opcua.server.budget;

import java.net.InetAddress;
import java.time.Clock;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.deepc.common.LineLimit;
import org.deepc.common.Text;
import org.deepc.opcua.server.ua.Caller;
import org.deepc.opcua.server.ua.Texts;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The lines in the runtime's log that clients cause. Each kind of line has its own rate limit. */
public final class ClientLog {
  private static final Logger LOG = LoggerFactory.getLogger(ClientLog.class);

  private final Map<String, LineLimit> limits = new ConcurrentHashMap<>();
  private final Clock clock;

  /** Takes the clock that the limits go by. */
  public ClientLog(Clock clock) {
    this.clock = clock;
  }

  /** Logs a warning unless there have been too many of its format, and returns whether it did. */
  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not on the class path.
  public boolean warn(String format, Object... values) {
    String line = Text.printable(Texts.brief(format.formatted(values)));
    boolean passes = limits.computeIfAbsent(format, first -> new LineLimit(clock)).passes(line);
    if (passes) {
      LOG.warn("{}", line);
    }
    return passes;
  }

  /** Returns a session's client as a person would know it. */
  public static String name(Session session) {
    InetAddress address = session.getClientAddress();
    return "'%s' (%s, user %s) at %s"
        .formatted(
            cut(session.getClientDescription().getApplicationName().text()),
            cut(session.getClientDescription().getApplicationUri()),
            Objects.requireNonNullElse(session.getClientUserId(), Caller.ANONYMOUS),
            address == null ? "?" : address.getHostAddress());
  }

  private static String cut(@Nullable String text) {
    return text == null ? "" : text.substring(0, Math.min(text.length(), 100));
  }
}
