/** Data matrices of recorded rows, their persistency of excitation, and what they predict. */
@NullMarked
package org.deepc.engine.data;

import org.jspecify.annotations.NullMarked;
