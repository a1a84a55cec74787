/**
 * Reads what historians, scopes, spreadsheets and fault recorders export. A file becomes tracks of
 * timed values, the tracks are aligned, and the rows are split into segments at every gap.
 */
@NullMarked
package org.deepc.offline.read;

import org.jspecify.annotations.NullMarked;
