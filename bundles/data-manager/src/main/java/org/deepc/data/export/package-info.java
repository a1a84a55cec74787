/** Writes recordings and trip records for other programs. */
@NullMarked
package org.deepc.data.export;

import org.jspecify.annotations.NullMarked;
