/** The data manager's entry point for code outside OSGi. The packages below are private. */
@NullMarked
package org.deepc.data;

import org.jspecify.annotations.NullMarked;
