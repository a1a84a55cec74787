/** Scenarios: the real control cycle against a simulated plant, on a simulated clock. */
@NullMarked
package org.deepc.offline.scenario;

import org.jspecify.annotations.NullMarked;
