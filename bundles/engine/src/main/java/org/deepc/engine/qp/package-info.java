/** A dual active-set solver for quadratic programs, with no allocation. */
@NullMarked
package org.deepc.engine.qp;

import org.jspecify.annotations.NullMarked;
