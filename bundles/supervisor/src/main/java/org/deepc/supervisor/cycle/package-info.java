/** What runs on the control thread, where nothing allocates, blocks, logs or touches a disk. */
@NullMarked
package org.deepc.supervisor.cycle;

import org.jspecify.annotations.NullMarked;
