/** JMH benchmarks of the engine, each beside a peer. */
@NullMarked
package org.deepc.benchmarks.engine;

import org.jspecify.annotations.NullMarked;
