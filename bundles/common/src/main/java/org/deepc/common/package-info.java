/** Files, text and failures, handled in one way by every module. Not part of the API. */
@Export
@Version("1.1.0")
@NullMarked
package org.deepc.common;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
