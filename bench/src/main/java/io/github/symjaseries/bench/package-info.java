/** Benchmarks: JMH for this library and for Symja, and a small driver for FLINT. */
@NullMarked
package io.github.symjaseries.bench;

import org.jspecify.annotations.NullMarked;
