package io.github.symjaseries.plugin.verify;

import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.convert.Result;
import io.github.symjaseries.plugin.host.Lists;
import io.github.symjaseries.plugin.host.SeriesData;
import java.util.function.IntFunction;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Coefficients as they are compared: {@code term(k) x^((start + k)/d)} for k below the count, and
 * zeros elsewhere below an O term.
 *
 * @param order the exponent of the O term in units of 1/d, or {@link #WHOLE}
 */
public record KnownTerms(IntFunction<IExpr> term, long start, int count, int d, long order) {
  /** The order of a polynomial, all of whose terms are known. */
  public static final long WHOLE = Order.EXACT.exponent();

  /** A list from x^0 on, with the rest unknown. */
  public static KnownTerms of(IAST list, Frame frame) {
    IAST flat = Lists.flat(list);
    int count = flat.argSize();
    return new KnownTerms(k -> frame.toCoefficient(flat.get(k + 1)), 0, count, 1, count);
  }

  /** The terms of one of Symja's series. */
  public static KnownTerms of(ASTSeriesData series, Frame frame) {
    SeriesData data = SeriesData.of(series);
    KnownTerms list = of(data.terms(), frame);
    int count = Math.max(0, Math.min(list.count, data.order() - data.start()));
    return new KnownTerms(list.term, data.start(), count, data.d(), data.order());
  }

  /** The terms of a computed series. */
  public static <V, C> KnownTerms of(Result<V, C> result) {
    Series<V> f = result.series();
    V terms = result.algebra().terms(f);
    return new KnownTerms(
        k -> result.domain().term(terms, k),
        f.valuation(),
        (int) (f.end() - f.valuation()),
        f.ramification(),
        f.order().exponent());
  }

  /** The same terms, with all others zero. */
  public KnownTerms whole() {
    return new KnownTerms(term, start, count, d, WHOLE);
  }

  public boolean isWhole() {
    return order >= WHOLE;
  }

  /** The terms through x^n, with the rest unknown. */
  public KnownTerms through(long n) {
    return cut(n * d + 1);
  }

  /** The terms below the O term of another series, with the rest unknown. */
  public KnownTerms below(KnownTerms other) {
    return other.isWhole() ? this : cut(-Math.floorDiv(-other.order * d, other.d));
  }

  /** Whether the other series has a known term at or beyond this one's O term. */
  public boolean endsBefore(KnownTerms other) {
    return !isWhole() && (other.isWhole() || order * other.d <= (other.order - 1) * d);
  }

  private KnownTerms cut(long exponent) {
    long cut = Math.min(order, exponent);
    return new KnownTerms(term, start, (int) Math.max(0, Math.min(count, cut - start)), d, cut);
  }

  /** The smallest n such that no known term, or for a polynomial no stored one, is beyond x^n. */
  public long reach() {
    long last = isWhole() ? (count == 0 ? 0 : start + count - 1) : order - 1;
    return -Math.floorDiv(-last, d);
  }
}
