package org.deepc.opcua.security;

import java.lang.reflect.Field;
import java.util.List;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.SessionManager;
import org.eclipse.milo.opcua.sdk.server.diagnostics.objects.SessionsDiagnosticsSummaryObject;

/**
 * Milo makes diagnostics nodes for each session even while diagnostics are off. The first session
 * then costs 600 MB of garbage and seconds of a core, which is enough to make a plant link late.
 */
public final class SessionDiagnostics {
  private SessionDiagnostics() {}

  /**
   * Stops a new server from making those nodes. The standard ServerDiagnostics nodes stay.
   *
   * @throws IllegalStateException if this version of Milo works differently
   */
  public static void switchOff(OpcUaServer server) {
    try {
      // Milo has no setting for this, and no other way to reach its listener.
      Field field = SessionManager.class.getDeclaredField("sessionListeners");
      field.setAccessible(true);
      List<?> listeners = (List<?>) field.get(server.getSessionManager());
      if (!listeners.removeIf(
          each -> each.getClass().getNestHost() == SessionsDiagnosticsSummaryObject.class)) {
        throw new IllegalStateException("Milo has no listener for session diagnostics");
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Milo's session listeners are out of reach", e);
    }
  }
}
