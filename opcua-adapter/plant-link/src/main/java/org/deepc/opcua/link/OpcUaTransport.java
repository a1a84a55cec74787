package org.deepc.opcua.link;

import java.time.Duration;
import java.util.Set;
import org.deepc.link.Channel;
import org.deepc.link.LinkException;
import org.deepc.link.LinkException.Kind;
import org.deepc.link.PlantTag;
import org.deepc.link.Session;
import org.deepc.link.Transport;
import org.deepc.opcua.security.SecurityFolder;
import org.deepc.opcua.security.client.ConnectionFailure;
import org.deepc.opcua.security.client.Connector;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned;
import org.jspecify.annotations.Nullable;

/** Reaches a plant as an OPC UA client, on a network thread of its own. */
final class OpcUaTransport implements Transport, AutoCloseable {
  /** For each request of the handshake, whose cryptography can take a small PLC seconds. */
  private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(3);

  /** For the first reply. Short, so that an attempt on a dead line does not delay the next. */
  private static final UInteger HELLO_TIMEOUT_MILLIS = Unsigned.uint(1000);

  /** PLCs have few sessions, so one that was cut off must not linger. */
  private static final int SESSION_TIMEOUT_MILLIS = 10_000;

  private static final Set<Long> BAD_LOGIN =
      Set.of(
          StatusCodes.Bad_UserAccessDenied,
          StatusCodes.Bad_IdentityTokenRejected,
          StatusCodes.Bad_IdentityTokenInvalid);

  private final LinkSettings settings;
  private final String threadName;
  private final Connector connector;
  private final InlineExecutor executor = new InlineExecutor();
  private volatile @Nullable NetworkThread network;

  OpcUaTransport(LinkSettings settings, SecurityFolder security, String threadName) {
    this.settings = settings;
    this.threadName = threadName;
    connector =
        new Connector(settings.rules().url(), security, "link")
            .security(settings.security())
            .user(settings.user(), settings.password())
            .timeout(CONNECT_TIMEOUT)
            .client(client -> client.setSessionTimeout(Unsigned.uint(SESSION_TIMEOUT_MILLIS)));
  }

  @Override
  public Session connect() throws LinkException, InterruptedException {
    PinnedSession session = open();
    try {
      return OpcUaSession.bind(session, settings);
    } catch (LinkException | InterruptedException | RuntimeException e) {
      session.close();
      throw e;
    }
  }

  /** Connects to a device that runs the cycle itself. */
  Channel openChannel() throws LinkException, InterruptedException {
    PinnedSession session = open();
    try {
      return OpcUaChannel.bind(session, settings.address(PlantTag.P).namespace());
    } catch (LinkException | InterruptedException | RuntimeException e) {
      session.close();
      throw e;
    }
  }

  @Override
  public void close() {
    NetworkThread started = network;
    if (started != null) {
      started.close();
    }
  }

  private PinnedSession open() throws LinkException, InterruptedException {
    if (network == null) {
      NetworkThread started = new NetworkThread(threadName);
      network = started;
      connector.transport(
          transport ->
              transport
                  .setEventLoop(started.loop())
                  .setExecutor(executor)
                  .setConnectTimeout(HELLO_TIMEOUT_MILLIS)
                  .setAcknowledgeTimeout(HELLO_TIMEOUT_MILLIS));
    }
    try {
      return PinnedSession.of(connector.connect(), executor);
    } catch (ConnectionFailure e) {
      boolean badLogin =
          UaException.extract(e)
              .filter(fault -> BAD_LOGIN.contains(fault.getStatusCode().value()))
              .isPresent();
      throw new LinkException(
          badLogin ? Kind.LOGIN_REFUSED : Kind.UNREACHABLE, String.valueOf(e.getMessage()), e);
    }
  }
}
