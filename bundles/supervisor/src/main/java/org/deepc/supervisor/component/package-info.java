/** The threads, and the OSGi wiring of units to plants, controllers and the store. */
@NullMarked
package org.deepc.supervisor.component;

import org.jspecify.annotations.NullMarked;
