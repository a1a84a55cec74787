/** From bytes to cells, and from a cell to a name, a number or a time. */
@NullMarked
package org.deepc.offline.read.cells;

import org.jspecify.annotations.NullMarked;
