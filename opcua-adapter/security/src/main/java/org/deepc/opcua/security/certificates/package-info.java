/** An application's own key and certificate, and its trust in those of peers. */
@Export
@Version("1.1.0")
@NullMarked
package org.deepc.opcua.security.certificates;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
