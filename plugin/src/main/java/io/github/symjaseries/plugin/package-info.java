/** The entry point of the plugin. Part of the public API. */
@NullMarked
package io.github.symjaseries.plugin;

import org.jspecify.annotations.NullMarked;
