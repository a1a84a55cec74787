/** The supervisor's entry points for code outside OSGi. The packages below are private. */
@NullMarked
package org.deepc.supervisor;

import org.jspecify.annotations.NullMarked;
