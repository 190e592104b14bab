/**
 * Power series modulo a word-size integer, on raw arrays: one file for each operation. Internal.
 */
@NullMarked
package io.github.symjaseries.core.modular;

import org.jspecify.annotations.NullMarked;
