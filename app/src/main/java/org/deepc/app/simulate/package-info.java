/** The command that runs a scenario. */
@NullMarked
package org.deepc.app.simulate;

import org.jspecify.annotations.NullMarked;
