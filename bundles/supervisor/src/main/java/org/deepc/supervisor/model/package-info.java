/** A unit's recordings and models: selecting, building, storing and going back. */
@NullMarked
package org.deepc.supervisor.model;

import org.jspecify.annotations.NullMarked;
