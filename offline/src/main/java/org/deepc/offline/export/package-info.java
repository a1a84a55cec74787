/** Writes recordings and trip records for other programs. */
@NullMarked
package org.deepc.offline.export;

import org.jspecify.annotations.NullMarked;
