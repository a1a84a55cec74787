/** Reads the arrays of a MATLAB file as tables. */
@NullMarked
package org.deepc.offline.read.matlab;

import org.jspecify.annotations.NullMarked;
