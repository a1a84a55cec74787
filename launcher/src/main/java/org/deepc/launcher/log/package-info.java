/** Where SLF4J's output goes. */
@NullMarked
package org.deepc.launcher.log;

import org.jspecify.annotations.NullMarked;
