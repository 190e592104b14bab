/** Interrupts, memory estimates and worker threads for long computations. Internal. */
@NullMarked
package io.github.symjaseries.core.work;

import org.jspecify.annotations.NullMarked;
