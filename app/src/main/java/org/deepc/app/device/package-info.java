/** The simulated converter as an OPC UA device in a process of its own. */
@NullMarked
package org.deepc.app.device;

import org.jspecify.annotations.NullMarked;
