/** Where SLF4J's output goes. */
@NullMarked
package org.deepc.app.log;

import org.jspecify.annotations.NullMarked;
