/** From a home's config/ to Configuration Admin: reading, overriding and checking its files. */
@NullMarked
package org.deepc.launcher.config;

import org.jspecify.annotations.NullMarked;
