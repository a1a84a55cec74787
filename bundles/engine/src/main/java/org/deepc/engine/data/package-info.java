/** Data matrices of recorded rows, their persistency of excitation, and what they predict. */
@Export
@Version("1.2.0")
@NullMarked
package org.deepc.engine.data;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
