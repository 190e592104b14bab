/** The only code that touches Symja API that differs between versions. Internal. */
@NullMarked
package io.github.symjaseries.plugin.host;

import org.jspecify.annotations.NullMarked;
