/** The commands for accounts and certificates. */
@NullMarked
package org.deepc.app.access;

import org.jspecify.annotations.NullMarked;
