/** Text files as people save them. Internal. */
@NullMarked
package io.github.symjaseries.plugin.text;

import org.jspecify.annotations.NullMarked;
