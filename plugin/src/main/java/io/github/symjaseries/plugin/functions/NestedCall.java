package io.github.symjaseries.plugin.functions;

import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.expand.Definitions;
import io.github.symjaseries.plugin.expand.Reader;
import io.github.symjaseries.plugin.expand.Rule;
import io.github.symjaseries.plugin.graph.Node;
import java.util.Optional;
import java.util.function.Function;
import org.matheclipse.core.interfaces.IAST;

/**
 * The rule for one of the plugin's functions inside an expression. Its graph becomes part of the
 * whole, so it shares the outer modulus and no terms pass through Symja. A call with a modulus of
 * its own, or on lists, is computed apart.
 */
record NestedCall(SeriesFunction function, Function<Call, Node> graph) implements Rule {
  @Override
  public Node read(IAST expr, Reader reader) {
    Call call = new Call(function, expr, reader.definitions(), reader);
    if (call.modulus().signum() == 0 && call.frame().equals(reader.frame())) {
      return call.spec().truncate(graph.apply(call));
    }
    boolean endless = call.frame().equals(reader.frame()) && call.range().isEmpty();
    Call apart = endless ? new Call(function, expr, reader.definitions(), null) : call;
    return reader.readOperand(function.value().apply(apart));
  }

  @Override
  public Optional<Frame> frame(IAST expr, Definitions definitions) {
    return new Call(function, expr, definitions, null).spec().frame();
  }
}
