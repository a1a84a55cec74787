/** The entry point of {@code bin/deepc}. */
@NullMarked
package org.deepc.app;

import org.jspecify.annotations.NullMarked;
