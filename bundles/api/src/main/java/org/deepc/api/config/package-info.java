/** Configuration and tuning, read so that a wrong value is refused with its cause. */
@Export
@Version("1.2.0")
@NullMarked
package org.deepc.api.config;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
