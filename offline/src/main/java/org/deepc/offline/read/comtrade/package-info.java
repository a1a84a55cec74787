/** Reads COMTRADE records into tracks. */
@NullMarked
package org.deepc.offline.read.comtrade;

import org.jspecify.annotations.NullMarked;
