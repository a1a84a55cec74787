/** Excites a converter around its operating point and records its response. */
@NullMarked
package org.deepc.data.collection;

import org.jspecify.annotations.NullMarked;
