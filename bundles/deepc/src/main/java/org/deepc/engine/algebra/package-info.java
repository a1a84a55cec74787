/** The few loops that EJML lacks: a streaming QR factor and products that allocate nothing. */
@NullMarked
package org.deepc.engine.algebra;

import org.jspecify.annotations.NullMarked;
