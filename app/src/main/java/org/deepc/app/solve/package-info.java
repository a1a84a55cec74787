/** {@code deepc solve}: one DeePC problem from a file, and its answer. */
@NullMarked
package org.deepc.app.solve;

import org.jspecify.annotations.NullMarked;
