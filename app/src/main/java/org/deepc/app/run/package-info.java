/** The Felix launcher: a home, its configuration files and its bundles. */
@NullMarked
package org.deepc.app.run;

import org.jspecify.annotations.NullMarked;
