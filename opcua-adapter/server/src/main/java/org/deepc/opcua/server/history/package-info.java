/** History (Parts 11 and 13), read straight from the units' cycles and from the journal. */
@NullMarked
package org.deepc.opcua.server.history;

import org.jspecify.annotations.NullMarked;
