/** A run period by period, as the demo and a simulation write it. */
@NullMarked
package org.deepc.offline.trace;

import org.jspecify.annotations.NullMarked;
