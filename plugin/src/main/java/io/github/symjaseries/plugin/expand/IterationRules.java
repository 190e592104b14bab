package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.iterate.Iterations;
import io.github.symjaseries.plugin.iterate.QSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** The rules for {@code Sum}, {@code Product}, {@code QPochhammer} and {@code EllipticTheta}. */
final class IterationRules {
  private IterationRules() {}

  /** The first iterator is the outermost, as in Symja. */
  static Node read(IAST call, Reader reader, Function<List<Node>, Node> combine) {
    IExpr range = reader.resolve(Rules.requireArguments(call, 2, Integer.MAX_VALUE).arg2());
    if (range.isList() && range.argSize() > 1 && range.first().isNumber()) {
      throw new UnsupportedInputException(
          "the index of %s is a number; if an outer Table or Sum has put it there, rename one index"
              .formatted(Excerpt.of(call)));
    }
    if (!range.isList()
        || range.argSize() < 2
        || range.argSize() > 4
        || !(range.first() instanceof ISymbol iterator)
        || !iterator.isVariable()
        || iterator.equals(reader.frame().variable())) {
      return reader.readBySymja(call);
    }
    return Iterations.read(call.setAtCopy(2, range), new IterationSource(reader, call))
        .orElseGet(() -> combine.apply(termByTerm(call, (IAST) range, iterator, reader)));
  }

  /** The functions that are sums or products themselves. */
  static Node qSeries(IAST call, Reader reader) {
    return QSeries.of(Rules.requireArguments(call, 1, 3), new IterationSource(reader, call))
        .map(reader::read)
        .orElseGet(() -> Rules.fallback(call, reader));
  }

  private static List<Node> termByTerm(IAST call, IAST range, ISymbol iterator, Reader reader) {
    IExpr body = FiniteRanges.body(call);
    List<Node> nodes = new ArrayList<>();
    for (IExpr value : Iterations.values(range.rest(), new IterationSource(reader, call))) {
      nodes.add(reader.readAt(body, iterator, value));
    }
    return nodes;
  }
}
