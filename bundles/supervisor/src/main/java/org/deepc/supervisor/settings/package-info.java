/** A unit's configuration, and the limits that can be changed while it runs. */
@NullMarked
package org.deepc.supervisor.settings;

import org.jspecify.annotations.NullMarked;
