/** What clients may cost, each and all together: processor time, memory and sessions. */
@NullMarked
package org.deepc.opcua.server.budget;

import org.jspecify.annotations.NullMarked;
