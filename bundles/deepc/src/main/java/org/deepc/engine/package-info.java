/** DeePC as a plain library: formulate the problem, build a planner, and plan each period. */
@NullMarked
package org.deepc.engine;

import org.jspecify.annotations.NullMarked;
