/** The table of signals, from which the nodes, the NodeSet and the tag lists are all made. */
@NullMarked
package org.deepc.opcua.server.tags;

import org.jspecify.annotations.NullMarked;
