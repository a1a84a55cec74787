/** A unit as operators see it, on top of its control cycle. Nothing here needs OSGi. */
@NullMarked
package org.deepc.supervisor.unit;

import org.jspecify.annotations.NullMarked;
