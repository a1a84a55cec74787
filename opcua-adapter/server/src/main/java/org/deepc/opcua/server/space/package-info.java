/** The runtime's namespace at work: reads, writes, calls, subscriptions and history. */
@NullMarked
package org.deepc.opcua.server.space;

import org.jspecify.annotations.NullMarked;
