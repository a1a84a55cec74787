/** How {@code deepc check} copes with long recordings. */
@NullMarked
package org.deepc.benchmarks.check;

import org.jspecify.annotations.NullMarked;
