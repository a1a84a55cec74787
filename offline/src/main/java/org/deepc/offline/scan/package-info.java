/** Measures a converter's dq admittance, and works out what follows from it. */
@NullMarked
package org.deepc.offline.scan;

import org.jspecify.annotations.NullMarked;
