/** The kinds of coefficient in which an expression can be expanded. Internal. */
@NullMarked
package io.github.symjaseries.plugin.domain;

import org.jspecify.annotations.NullMarked;
