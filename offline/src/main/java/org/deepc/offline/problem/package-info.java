/** One DeePC problem and its solution, as JSON. */
@NullMarked
package org.deepc.offline.problem;

import org.jspecify.annotations.NullMarked;
