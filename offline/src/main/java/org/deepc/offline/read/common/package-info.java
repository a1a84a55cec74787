/** What every stage of reading shares: the options, the limits, and what the user is told. */
@NullMarked
package org.deepc.offline.read.common;

import org.jspecify.annotations.NullMarked;
