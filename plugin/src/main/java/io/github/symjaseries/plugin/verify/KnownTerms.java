package io.github.symjaseries.plugin.verify;

import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.convert.Result;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.host.Lists;
import io.github.symjaseries.plugin.host.SeriesData;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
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

  /** The terms before the first that has a property, with the rest unknown. */
  public KnownTerms until(Predicate<IExpr> stop) {
    int kept = (int) stream().takeWhile(stop.negate()).count();
    return kept == count ? this : cut(start + kept);
  }

  /** The terms before the first that has no value in an arithmetic, with the rest unknown. */
  public KnownTerms withResidues(Equality equality) {
    return until(term -> !equality.admits(term));
  }

  /** The stored terms. */
  public Stream<IExpr> stream() {
    return IntStream.range(0, count).mapToObj(term);
  }

  /** The series with each stored term changed, at once. */
  public KnownTerms map(UnaryOperator<IExpr> change) {
    return new KnownTerms(stream().map(change).toList()::get, start, count, d, order);
  }

  /** The whole part of the first nonzero term's exponent if it is from 0 to the limit, else 0. */
  public long firstNonzero(int limit) {
    KnownTerms low = through(limit);
    long zeros = low.stream().takeWhile(F.C0::equals).count();
    return zeros == low.count ? 0 : Math.max(0, (start + zeros) / d);
  }

  /** The coefficient of x^k, which must be known. */
  public IExpr coefficient(long k) {
    NoOpinionException.unless(k * d < order);
    long at = k * d - start;
    return at >= 0 && at < count ? term.apply((int) at) : F.C0;
  }

  /** The coefficients of x^0 to x^n, which must be those of a power series. */
  public List<IExpr> coefficients(int n) {
    NoOpinionException.unless(d == 1 && start >= 0);
    return IntStream.rangeClosed(0, n).mapToObj(this::coefficient).toList();
  }

  /** The sum of the stored terms, not evaluated. */
  public IExpr toPolynomial(Frame frame) {
    IExpr local = frame.local();
    IASTAppendable sum = F.PlusAlloc(2);
    for (int k = 0; k < count; k++) {
      IExpr c = F.subs(term.apply(k), Domain.LOGARITHM, F.Log(local));
      if (!c.equals(F.C0)) {
        sum.append(start + k == 0 ? c : F.Times(c, F.Power(local, F.QQ(start + k, d).normalize())));
      }
    }
    return sum.oneIdentity0();
  }

  /** The smallest n such that no known term, or for a polynomial no stored one, is beyond x^n. */
  public long reach() {
    long last = isWhole() ? (count == 0 ? 0 : start + count - 1) : order - 1;
    return -Math.floorDiv(-last, d);
  }
}
