/**
 * Reads the JSON files that users write, with errors that name the file, the key and the remedy.
 */
@NullMarked
package org.deepc.offline.json;

import org.jspecify.annotations.NullMarked;
