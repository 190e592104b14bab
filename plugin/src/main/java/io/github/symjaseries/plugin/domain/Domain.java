package io.github.symjaseries.plugin.domain;

import io.github.symjaseries.core.exact.RationalVector;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.series.Roots;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * A ring of series together with the way its coefficients are written in Symja. A method that meets
 * a value which the domain lacks throws {@link OutsideDomainException}.
 */
public interface Domain<V, C> extends Roots<C> {
  /** Stands in coefficients for the logarithm of the expansion's local variable x - x0. */
  ISymbol LOGARITHM = F.Dummy("log(x)");

  SeriesRing<V, C> ring();

  /** The coefficient for an evaluated constant. */
  C of(IExpr constant);

  IExpr toExpr(C coefficient);

  /** The vector of n evaluated constants. */
  default V vector(int n, IntFunction<IExpr> constants) {
    return ring().vector(n, k -> of(constants.apply(k)));
  }

  /** A vector that is computed over the rationals, if this domain is slower than they are. */
  default Optional<V> rationals(Function<RationalDomain, RationalVector> vector) {
    return Optional.empty();
  }

  /** The coefficient of x^k, which lies within the vector. */
  default IExpr term(V f, int k) {
    return toExpr(ring().get(f, k));
  }

  /** The modulus, or 0 for exact coefficients. */
  default BigInteger modulus() {
    return BigInteger.ZERO;
  }

  /** n terms of f^exponent, where f(0) = 1 and the exponent is not rational. */
  default V pow(V f, IExpr exponent, int n) {
    throw new OutsideDomainException();
  }

  /** Whether some coefficient holds {@link #LOGARITHM}. */
  default boolean hasLogarithm(V f) {
    return false;
  }

  /** Through how many vanishing terms a leading one is looked for. */
  default int searchDepth() {
    return 512;
  }
}
