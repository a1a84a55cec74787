/** The few loops that EJML lacks: a streaming QR factor and products that allocate nothing. */
@Export
@Version("1.0.1")
@NullMarked
package org.deepc.engine.algebra;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
