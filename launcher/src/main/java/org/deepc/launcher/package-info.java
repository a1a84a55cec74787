/** Starts the bundles in Felix, from an installation and a home. */
@NullMarked
package org.deepc.launcher;

import org.jspecify.annotations.NullMarked;
