/** The controller's end of the link: a plant that is reached as an OPC UA client. */
@NullMarked
package org.deepc.opcua.link;

import org.jspecify.annotations.NullMarked;
