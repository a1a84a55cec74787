/** What grid tests and scans are played to: a plant, and perhaps a stored law. */
@NullMarked
package org.deepc.offline.bench;

import org.jspecify.annotations.NullMarked;
