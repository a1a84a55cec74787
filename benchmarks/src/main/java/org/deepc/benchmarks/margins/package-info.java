/** A build's margins, beside those that simulation finds. */
@NullMarked
package org.deepc.benchmarks.margins;

import org.jspecify.annotations.NullMarked;
