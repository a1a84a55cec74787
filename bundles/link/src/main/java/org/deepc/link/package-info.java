/**
 * The link to a plant, on any transport: who has the plant, and what its samples are worth. Clocks
 * and random numbers are passed in, so a test can drive it with no socket and no thread.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.deepc.link;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
