/** The address space as a tag list, a NodeSet and a reference page, with no server running. */
@NullMarked
package org.deepc.opcua.server.reference;

import org.jspecify.annotations.NullMarked;
