/** The operator's command line. */
@NullMarked
package org.deepc.app.ctl;

import org.jspecify.annotations.NullMarked;
