/** Readiness and the watchdog, when the runtime is a systemd service. */
@NullMarked
package org.deepc.launcher.systemd;

import org.jspecify.annotations.NullMarked;
