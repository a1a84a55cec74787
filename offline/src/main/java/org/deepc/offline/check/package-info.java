/** Whether a recording in a file is good enough for DeePC. */
@NullMarked
package org.deepc.offline.check;

import org.jspecify.annotations.NullMarked;
