/** What many OPC UA clients cost the control cycle. */
@NullMarked
package org.deepc.benchmarks.server;

import org.jspecify.annotations.NullMarked;
