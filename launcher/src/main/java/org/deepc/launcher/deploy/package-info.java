/** Which bundles run: the installation's, and those in a home's deploy/. */
@NullMarked
package org.deepc.launcher.deploy;

import org.jspecify.annotations.NullMarked;
