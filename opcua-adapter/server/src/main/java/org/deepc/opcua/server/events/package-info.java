/** Events: alarms, state transitions and the audit trail, and how they reach subscribers. */
@NullMarked
package org.deepc.opcua.server.events;

import org.jspecify.annotations.NullMarked;
