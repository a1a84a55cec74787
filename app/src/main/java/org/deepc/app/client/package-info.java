/** An operator's OPC UA client, for the command line, the demo and the tests. */
@NullMarked
package org.deepc.app.client;

import org.jspecify.annotations.NullMarked;
