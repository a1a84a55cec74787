/** When the process collects its garbage. */
@NullMarked
package org.deepc.launcher.memory;

import org.jspecify.annotations.NullMarked;
