/** {@code deepc scan} and its report. */
@NullMarked
package org.deepc.app.scan;

import org.jspecify.annotations.NullMarked;
