/** A unit's whole control law as data, and the block that a device loads. */
@Export
@Version("1.1.0")
@NullMarked
package org.deepc.api.law;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
