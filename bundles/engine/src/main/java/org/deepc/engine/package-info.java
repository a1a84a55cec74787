/** DeePC as a plain library: formulate the problem, build a planner, and plan each period. */
@Export
@Version("1.1.0")
@NullMarked
package org.deepc.engine;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
