/** Milo's life as a bundle. */
@NullMarked
package org.deepc.opcua.milo;

import org.jspecify.annotations.NullMarked;
