/** The operators' OPC UA server: its configuration, its endpoints and its life cycle. */
@NullMarked
package org.deepc.opcua.server;

import org.jspecify.annotations.NullMarked;
