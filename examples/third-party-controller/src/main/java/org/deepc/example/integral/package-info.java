/** A control method from outside the product, built against the API alone. */
@NullMarked
package org.deepc.example.integral;

import org.jspecify.annotations.NullMarked;
