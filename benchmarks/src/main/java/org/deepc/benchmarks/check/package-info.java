/** How soon the commands answer, and how {@code deepc check} copes with long recordings. */
@NullMarked
package org.deepc.benchmarks.check;

import org.jspecify.annotations.NullMarked;
