/** {@code deepc check}: whether a recording is good enough to control from. */
@NullMarked
package org.deepc.app.check;

import org.jspecify.annotations.NullMarked;
