/** The command that plays the grid tests, and its report. */
@NullMarked
package org.deepc.app.gridtest;

import org.jspecify.annotations.NullMarked;
