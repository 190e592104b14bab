package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.domain.ResidueDomain;
import java.math.BigInteger;
import java.util.function.Function;
import org.matheclipse.core.expression.F;

/**
 * A product F of series 1 + O(x), kept as x F'/F. That is additive, and a factor in x^s adds only
 * to every s-th term. One exponential gives F, so an Euler product costs O(n log n).
 *
 * <p>If some index below n is no unit modulo m, the factors are lifted to the larger modulus of
 * {@link LiftedExponential}. Any lifts serve, as their product reduces to that of the factors.
 *
 * @param <W> a vector in the working domain
 * @param <D> a coefficient in the working domain
 */
final class UnitProduct<V, C, W, D> {
  private final Domain<W, D> work;
  private final Scalars<D> scalars;
  private final FormulaValues<D> exponents;
  private final Function<C, D> lift;
  private final Function<V, W> liftAll;
  private final Function<W, V> exponential;
  private final Accumulator<W, D> derivative;
  private final int n;

  private UnitProduct(
      Domain<W, D> work,
      Frame frame,
      int n,
      Function<C, D> lift,
      Function<V, W> liftAll,
      Function<W, V> exponential) {
    this.work = work;
    this.scalars = work.ring().scalars();
    this.exponents = new FormulaValues<>(work, frame);
    this.lift = lift;
    this.liftAll = liftAll;
    this.exponential = exponential;
    this.derivative = new Accumulator<>(work.ring(), 0, n);
    this.n = n;
  }

  /** The empty product, of which n terms are wanted. */
  static <V, C> UnitProduct<V, C, ?, ?> of(Domain<V, C> domain, Frame frame, int n) {
    BigInteger modulus = LiftedExponential.modulus(domain.modulus(), n);
    if (!modulus.equals(domain.modulus())) {
      return lifted(domain, ResidueDomain.ofRationals(modulus), frame, n);
    }
    SeriesRing<V, C> ring = domain.ring();
    return new UnitProduct<V, C, V, C>(
        domain, frame, n, c -> c, f -> f, d -> ring.exp(ring.overIndex(d, 0), n));
  }

  private static <V, C, W, D> UnitProduct<V, C, W, D> lifted(
      Domain<V, C> domain, Domain<W, D> work, Frame frame, int n) {
    return new UnitProduct<>(
        work,
        frame,
        n,
        c -> work.of(domain.toExpr(c)),
        f -> work.vector(domain.ring().length(f), k -> domain.term(f, k)),
        d -> {
          W product = LiftedExponential.of(work, d, n);
          return domain.vector(n, k -> work.term(product, k));
        });
  }

  /** Multiplies by (1 + b x^s)^(p power), which adds -s p power (-b)^i at each exponent i s. */
  void includeBinomial(C b, int s, Formula p, Indices at, BigInteger power) {
    D ratio = scalars.negate(lift.apply(b));
    D term = scalars.multiply(exponents.of(p, at), weight(-s, power));
    for (long exponent = s; exponent < n && !scalars.isZero(term); exponent += s) {
      Interrupts.check();
      term = scalars.multiply(term, ratio);
      derivative.expect(term, (n - exponent) / (exponent == s ? 1 : s));
      derivative.add(term, exponent);
    }
  }

  /** Multiplies by f(x^s)^power, where f(0) = 1 and the given number of its terms count. */
  void include(V f, int count, int s, BigInteger power) {
    SeriesRing<W, D> ring = work.ring();
    W lifted = liftAll.apply(f);
    int gap = 1;
    while (gap < count && ring.isZero(lifted, gap)) {
      gap++;
    }
    int rest = count - gap;
    W quotient = ring.divide(ring.timesIndex(ring.slice(lifted, gap, rest), gap), lifted, rest);
    derivative.add(weight(s, power), 0, algebra().series(quotient, gap, 1, Order.EXACT), s);
  }

  private D weight(int s, BigInteger power) {
    return work.of(F.ZZ(power.multiply(BigInteger.valueOf(s))));
  }

  private SeriesAlgebra<W, D> algebra() {
    return new SeriesAlgebra<>(work.ring(), n);
  }

  /** The n terms of the product. */
  V terms() {
    return exponential.apply(algebra().padded(derivative.sum(), 0, n));
  }
}
