/** Series as graphs of operations, and their evaluation at a sufficient precision. Internal. */
@NullMarked
package io.github.symjaseries.plugin.graph;

import org.jspecify.annotations.NullMarked;
