/** The command that checks a plant before it is driven. */
@NullMarked
package org.deepc.app.probe;

import org.jspecify.annotations.NullMarked;
