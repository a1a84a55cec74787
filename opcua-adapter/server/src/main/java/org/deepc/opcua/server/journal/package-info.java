/** The alarms and events on disk. */
@NullMarked
package org.deepc.opcua.server.journal;

import org.jspecify.annotations.NullMarked;
