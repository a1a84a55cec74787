/** A home's security folder, shared by the server, its clients and the tools. */
@Export
@Version("1.1.0")
@NullMarked
package org.deepc.opcua.security;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
