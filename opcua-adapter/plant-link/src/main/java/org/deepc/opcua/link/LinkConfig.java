package org.deepc.opcua.link;

import org.deepc.link.PlantTag;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The {@code link.} section of a unit's configuration. A tag = per unit × scale + offset. */
@ObjectClassDefinition(name = "DeePC unit: OPC UA plant link")
@interface LinkConfig {
  @AttributeDefinition(
      description =
          "The security policy of the link: None, Basic256Sha256 or an AES policy. With auto"
              + " it encrypts, except for an anonymous client on loopback")
  String link_security() default "auto";

  @AttributeDefinition(
      description = "The account on the plant's server. If it is empty, the link is anonymous")
  String link_user() default "";

  @AttributeDefinition(
      description = "The password of the account in link.user",
      type = AttributeType.PASSWORD)
  String link_password() default "";

  @AttributeDefinition(
      description =
          "How long before a cycle its read is sent. With auto it is half a period, and more"
              + " for a period below 8 ms")
  String link_readAhead() default "auto";

  @AttributeDefinition(
      description =
          "How long the plant's heartbeat may stand still. With auto it is 10 periods, and"
              + " at least 250 ms")
  String link_timeout() default "auto";

  @AttributeDefinition(
      description =
          "Whether the input tags show what the plant's own PLL applies while it is in"
              + " control")
  boolean link_readBack() default true;

  @AttributeDefinition(description = "The namespace of the NodeIds that name none")
  String link_namespace() default PlantTag.NAMESPACE;

  String link_Vq_node() default "s=Plant.Vq";

  double link_Vq_scale() default 1;

  double link_Vq_offset() default 0;

  @AttributeDefinition(
      description =
          "The NodeId of the plant's tag for P. Vq, Q, dOmega, IdRef, IqRef, Heartbeat,"
              + " RemoteHeartbeat and RemoteControl each have such a key, under their own names")
  String link_P_node() default "s=Plant.P";

  @AttributeDefinition(
      description =
          "The value of the plant's tag for P is the per-unit value times this scale, plus"
              + " the offset. Vq, Q, Vd, dOmega, IdRef and IqRef each have such a key")
  double link_P_scale() default 1;

  @AttributeDefinition(
      description =
          "The value of the plant's tag for P at 0 p.u. Vq, Q, Vd, dOmega, IdRef and IqRef"
              + " each have such a key")
  double link_P_offset() default 0;

  String link_Q_node() default "s=Plant.Q";

  double link_Q_scale() default 1;

  double link_Q_offset() default 0;

  @AttributeDefinition(
      description =
          "The NodeId of the plant's optional tag for Vd, or none. With auto, s=Plant.Vd is"
              + " read if it is there")
  String link_Vd_node() default "auto";

  double link_Vd_scale() default 1;

  double link_Vd_offset() default 0;

  String link_dOmega_node() default "s=Plant.dOmega";

  double link_dOmega_scale() default 1;

  double link_dOmega_offset() default 0;

  String link_IdRef_node() default "s=Plant.IdRef";

  double link_IdRef_scale() default 1;

  double link_IdRef_offset() default 0;

  String link_IqRef_node() default "s=Plant.IqRef";

  double link_IqRef_scale() default 1;

  double link_IqRef_offset() default 0;

  String link_Heartbeat_node() default "s=Plant.Heartbeat";

  String link_RemoteHeartbeat_node() default "s=Plant.RemoteHeartbeat";

  String link_RemoteControl_node() default "s=Plant.RemoteControl";
}
