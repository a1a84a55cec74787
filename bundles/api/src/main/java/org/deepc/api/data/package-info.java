/** Recordings: how they are collected and stored. */
@Export
@Version("1.2.0")
@NullMarked
package org.deepc.api.data;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
