/** {@code deepc demo}: the operator's whole job, on a simulated converter. */
@NullMarked
package org.deepc.app.demo;

import org.jspecify.annotations.NullMarked;
