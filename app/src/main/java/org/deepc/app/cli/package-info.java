/** What all commands share. */
@NullMarked
package org.deepc.app.cli;

import org.jspecify.annotations.NullMarked;
