/** The plant's end of the link: a simulated converter served as an OPC UA device. */
@NullMarked
package org.deepc.opcua.device;

import org.jspecify.annotations.NullMarked;
