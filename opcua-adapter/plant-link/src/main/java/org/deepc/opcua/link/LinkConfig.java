package org.deepc.opcua.link;

import org.deepc.link.PlantTag;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The {@code link.} section of a unit's configuration. A tag = per unit × scale + offset. */
@ObjectClassDefinition(name = "DeePC unit: OPC UA plant link")
@interface LinkConfig {
  @AttributeDefinition(description = "auto, None, Basic256Sha256 or an AES policy")
  String link_security() default "auto";

  @AttributeDefinition(description = "The plant's account; empty is anonymous")
  String link_user() default "";

  @AttributeDefinition(description = "The account's password.", type = AttributeType.PASSWORD)
  String link_password() default "";

  @AttributeDefinition(description = "A read's lead; auto: half a period, more below 8ms")
  String link_readAhead() default "auto";

  @AttributeDefinition(description = "For the heartbeat; auto: 10 periods, at least 250ms")
  String link_timeout() default "auto";

  @AttributeDefinition(description = "Whether input tags show the plant's own moves")
  boolean link_readBack() default true;

  @AttributeDefinition(description = "For nodes that name none")
  String link_namespace() default PlantTag.NAMESPACE;

  String link_Vq_node() default "s=Plant.Vq";

  double link_Vq_scale() default 1;

  double link_Vq_offset() default 0;

  String link_P_node() default "s=Plant.P";

  double link_P_scale() default 1;

  double link_P_offset() default 0;

  String link_Q_node() default "s=Plant.Q";

  double link_Q_scale() default 1;

  double link_Q_offset() default 0;

  @AttributeDefinition(description = "A NodeId; none; or auto: s=Plant.Vd, if it is there.")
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
