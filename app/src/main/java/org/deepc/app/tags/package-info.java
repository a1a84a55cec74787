/** {@code deepc tags}: the table of signals as a tag list, a NodeSet and a reference page. */
@NullMarked
package org.deepc.app.tags;

import org.jspecify.annotations.NullMarked;
