/** The arithmetic that every kind of coefficient provides. Internal. */
@NullMarked
package io.github.symjaseries.core.ring;

import org.jspecify.annotations.NullMarked;
