/**
 * A cycle that runs on the converter's own processor: both ends of the dialogue with it. {@code
 * firmware/device/deepc_link.c} is the device's end in C.
 */
@NullMarked
package org.deepc.supervisor.onboard;

import org.jspecify.annotations.NullMarked;
