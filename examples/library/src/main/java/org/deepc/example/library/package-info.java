/** The DeePC engine as a plain Java library, without OSGi. */
@NullMarked
package org.deepc.example.library;

import org.jspecify.annotations.NullMarked;
