/** Tests after the grid codes, on the switched converter. They are no proof of compliance. */
@NullMarked
package org.deepc.offline.gridtest;

import org.jspecify.annotations.NullMarked;
