/** The quality of a recording: how well it predicts, its spectrum and the flaws of its signals. */
@Export
@Version("1.1.0")
@NullMarked
package org.deepc.engine.quality;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
