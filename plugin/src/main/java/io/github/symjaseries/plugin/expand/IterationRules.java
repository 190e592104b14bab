package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.work.Limits;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.graph.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The rule for a finite {@code Sum} or {@code Product}: one node for each value of the iterator.
 */
final class IterationRules {
  /** What the nodes of a short summand take. */
  private static final double BYTES_PER_STEP = 400;

  private IterationRules() {}

  /** The first iterator is the outermost, as in Symja. */
  static Node read(IAST call, Reader reader, Function<List<Node>, Node> combine) {
    IExpr range = reader.resolve(Rules.requireArguments(call, 2, Integer.MAX_VALUE).arg2());
    if (!range.isList()
        || range.argSize() < 2
        || range.argSize() > 4
        || !(range.first() instanceof ISymbol iterator)
        || !iterator.isVariable()
        || iterator.equals(reader.frame().variable())) {
      return reader.readBySymja(call);
    }
    IExpr body = call.isAST2() ? call.arg1() : call.removeAtCopy(2);
    List<Node> nodes = new ArrayList<>();
    for (IExpr value : values((IAST) reader.evaluate(((IAST) range).rest()), reader)) {
      nodes.add(reader.readAt(body, iterator, value));
    }
    return combine.apply(nodes);
  }

  /** The values for the evaluated bounds {list}, {last}, {first, last} or {first, last, step}. */
  private static Iterable<IExpr> values(IAST bounds, Reader reader) {
    if (bounds.isAST1() && bounds.arg1().isList()) {
      return (IAST) bounds.arg1();
    }
    IExpr first = bounds.isAST1() ? F.C1 : bounds.arg1();
    IExpr last = bounds.isAST1() ? bounds.arg1() : bounds.arg2();
    IExpr step = bounds.isAST3() ? bounds.arg3() : F.C1;
    if (step.isZero()
        || first.isDirectedInfinity()
        || last.isDirectedInfinity()
        || !(reader.evaluate(F.Floor(F.Divide(F.Subtract(last, first), step)))
            instanceof IInteger steps)) {
      throw new UnsupportedInputException(
          "a sum or a product needs a finite range of numbers, not " + Excerpt.of(bounds));
    }
    double count = Math.max(0, steps.toBigNumerator().doubleValue() + 1);
    Limits.requireMemory(BYTES_PER_STEP * count, "the sum or product");
    List<IExpr> values = new ArrayList<>();
    for (IExpr value = first; values.size() < count; value = value.plus(step)) {
      values.add(value);
    }
    return values;
  }
}
