/** The command that runs the runtime. */
@NullMarked
package org.deepc.app.run;

import org.jspecify.annotations.NullMarked;
