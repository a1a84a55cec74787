package org.deepc.opcua.server.audit;

import java.util.List;
import java.util.Map;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;

/**
 * A sort of request, as Parts 5 and 9 have it audited.
 *
 * @param action its name in the audit log
 * @param sourceName its events' SourceName
 * @param eventType their type
 * @param argumentFields the fields of that type that repeat a call's arguments, in their order
 */
public record AuditKind(
    String action, String sourceName, NodeId eventType, List<String> argumentFields) {
  /** A write. */
  public static final AuditKind WRITE =
      new AuditKind("Write", "Attribute/Write", NodeIds.AuditWriteUpdateEventType, List.of());

  /** A call of any method but a condition's. */
  public static final AuditKind CALL =
      new AuditKind("Call", "Attribute/Call", NodeIds.AuditUpdateMethodEventType, List.of());

  static final AuditKind LOGIN =
      new AuditKind(
          "Login", "Session/ActivateSession", NodeIds.AuditActivateSessionEventType, List.of());

  static final AuditKind MERGED =
      new AuditKind("Summary", "Security/Summary", NodeIds.AuditSecurityEventType, List.of());

  private static final Map<NodeId, AuditKind> CONDITION_METHODS =
      Map.of(
          NodeIds.AcknowledgeableConditionType_Acknowledge,
          ofCondition("Acknowledge", NodeIds.AuditConditionAcknowledgeEventType),
          NodeIds.ConditionType_AddComment,
          ofCondition("AddComment", NodeIds.AuditConditionCommentEventType),
          NodeIds.ConditionType_Enable,
          ofCondition("Enable", NodeIds.AuditConditionEnableEventType),
          NodeIds.ConditionType_Disable,
          ofCondition("Disable", NodeIds.AuditConditionEnableEventType));

  private static final Map<Long, NodeId> CERTIFICATE_FAULTS =
      Map.of(
          StatusCodes.Bad_CertificateUntrusted, NodeIds.AuditCertificateUntrustedEventType,
          StatusCodes.Bad_CertificateTimeInvalid, NodeIds.AuditCertificateExpiredEventType,
          StatusCodes.Bad_CertificateIssuerTimeInvalid, NodeIds.AuditCertificateExpiredEventType,
          StatusCodes.Bad_CertificateRevoked, NodeIds.AuditCertificateRevokedEventType,
          StatusCodes.Bad_CertificateUriInvalid, NodeIds.AuditCertificateDataMismatchEventType);

  /** Returns the sort of a call, by the method in the type that declares it. */
  public static AuditKind ofMethod(NodeId declaration) {
    return CONDITION_METHODS.getOrDefault(declaration, CALL);
  }

  static AuditKind ofCertificate(StatusCode fault) {
    NodeId type =
        CERTIFICATE_FAULTS.getOrDefault(fault.value(), NodeIds.AuditCertificateInvalidEventType);
    return new AuditKind("Connection", "Security/Certificate", type, List.of());
  }

  private static AuditKind ofCondition(String method, NodeId eventType) {
    return new AuditKind(
        "Call", "Method/" + method, eventType, List.of("ConditionEventId", "Comment"));
  }
}
