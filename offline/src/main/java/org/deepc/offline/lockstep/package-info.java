/** A user's own simulator as the plant of a scenario, over TCP. */
@NullMarked
package org.deepc.offline.lockstep;

import org.jspecify.annotations.NullMarked;
