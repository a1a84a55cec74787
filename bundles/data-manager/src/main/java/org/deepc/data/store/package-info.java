/** Recordings, models and trip records as files that survive a crash. */
@NullMarked
package org.deepc.data.store;

import org.jspecify.annotations.NullMarked;
