/** A law as a file, as C source and as an FMU. */
@NullMarked
package org.deepc.offline.law;

import org.jspecify.annotations.NullMarked;
