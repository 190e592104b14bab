package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.graph.Node;
import java.util.Optional;
import org.matheclipse.core.interfaces.IAST;

/** How the calls of one head become series. */
@FunctionalInterface
public interface Rule {
  /** The graph of a held call that depends on the reader's variable. */
  Node read(IAST call, Reader reader);

  /** The variable and point that the call names itself, as {@code Series} does. */
  default Optional<Frame> frame(IAST call, Definitions definitions) {
    return Optional.empty();
  }
}
