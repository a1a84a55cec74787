/** The poles, responses and margins of linear systems in discrete time. */
@Export
@Version("1.0.0")
@NullMarked
package org.deepc.engine.linear;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
