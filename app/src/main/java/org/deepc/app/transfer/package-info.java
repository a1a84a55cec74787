/** {@code deepc import} and {@code deepc export}: recordings into and out of a home. */
@NullMarked
package org.deepc.app.transfer;

import org.jspecify.annotations.NullMarked;
