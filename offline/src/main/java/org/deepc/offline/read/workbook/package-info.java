/** Reads the worksheets of an .xlsx workbook as tables. */
@NullMarked
package org.deepc.offline.read.workbook;

import org.jspecify.annotations.NullMarked;
