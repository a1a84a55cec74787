/** A dual active-set solver for the nearest point of a polytope, with no allocation. */
@NullMarked
package org.deepc.engine.qp;

import org.jspecify.annotations.NullMarked;
