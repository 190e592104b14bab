/** Operations that derive from any series ring, each written once for all of them. Internal. */
@NullMarked
package io.github.symjaseries.core.toolbox;

import org.jspecify.annotations.NullMarked;
