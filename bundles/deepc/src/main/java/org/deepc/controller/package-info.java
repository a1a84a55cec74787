/** DeePC as a control method of the runtime: building, judging and running a model. */
@NullMarked
package org.deepc.controller;

import org.jspecify.annotations.NullMarked;
