package io.github.symjaseries.plugin.host;

import org.matheclipse.core.eval.util.OpenIntToIExprHashMap;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The parts of a {@code SeriesData}: {@code terms} from the exponent start/d on, and
 * O(x^(order/d)).
 *
 * @param terms a list
 */
public record SeriesData(IExpr variable, IExpr point, IAST terms, int start, int order, int d) {
  /** Takes one of Symja's series apart, in linear time. */
  public static SeriesData of(ASTSeriesData series) {
    return new SeriesData(
        series.get(1),
        series.get(2),
        (IAST) series.get(3),
        series.get(4).toIntDefault(),
        series.get(5).toIntDefault(),
        series.get(6).toIntDefault());
  }

  /** Whether Symja's series can end in this O term: it turns a negative exponent into 1. */
  public boolean isRepresentable() {
    return order >= 0;
  }

  /** Symja's series. Its constructor from a list would drop small floats. */
  public IExpr toExpr() {
    OpenIntToIExprHashMap<IExpr> nonzero = new OpenIntToIExprHashMap<>();
    int from = start;
    int to = start;
    for (int i = 0; i < terms.argSize() && start + i < order; i++) {
      IExpr term = terms.get(i + 1);
      if (!Numbers.isZero(term)) {
        from = nonzero.size() == 0 ? start + i : from;
        to = start + i + 1;
        nonzero.put(start + i, term);
      }
    }
    return new ASTSeriesData(variable, point, from, to, order, d, nonzero);
  }
}
