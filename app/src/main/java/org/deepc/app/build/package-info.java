/** From a recording to a law and its report, without a runtime. */
@NullMarked
package org.deepc.app.build;

import org.jspecify.annotations.NullMarked;
