/**
 * Switched converters on one bus, part by part. Values are per unit, and complex ones are
 * peak-valued space vectors. Nothing here allocates once it is built.
 */
@NullMarked
package org.deepc.simulator.switched;

import org.jspecify.annotations.NullMarked;
