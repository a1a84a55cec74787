/** Small OPC UA conventions that every part of the server shares. */
@NullMarked
package org.deepc.opcua.server.ua;

import org.jspecify.annotations.NullMarked;
