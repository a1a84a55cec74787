/** What operators see of a converter, and what they can ask of it. */
@Export
@Version("1.2.0")
@NullMarked
package org.deepc.api.operator;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
