/** Plots and pages that need no script and no network to be read. */
@NullMarked
package org.deepc.app.report;

import org.jspecify.annotations.NullMarked;
