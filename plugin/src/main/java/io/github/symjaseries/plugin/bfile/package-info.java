/** OEIS b-files: lines of an index and a value. Internal. */
@NullMarked
package io.github.symjaseries.plugin.bfile;

import org.jspecify.annotations.NullMarked;
