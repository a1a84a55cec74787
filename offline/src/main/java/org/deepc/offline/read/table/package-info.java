/** Finds the shape of a text table, and reads it into tracks. */
@NullMarked
package org.deepc.offline.read.table;

import org.jspecify.annotations.NullMarked;
