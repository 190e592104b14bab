package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.core.error.NotInvertibleException;
import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.plugin.domain.Domain;
import java.math.BigInteger;
import org.hipparchus.util.ArithmeticUtils;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/**
 * Recovers n terms of F modulo m from x F'/F although indices share factors with m, in O(M(n)).
 *
 * <p>Work modulo M = m q, where q holds each prime of m to the highest power below n. Suppose that
 * x G'/G agrees with x F'/F below x^h, and let E be their difference, the logarithmic derivative of
 * F/G. As that quotient has integer terms, E_j and E_(j/p) are congruent modulo the power of p in j
 * (Gauss's congruence). For j below 2h the second one vanishes modulo M, so j u_j = E_j has a
 * solution, and G (1 + u) agrees below x^(2h). In the end j (F/G)_j = 0 modulo M for all j below n,
 * which makes F = G modulo m.
 */
final class LiftedExponential {
  private LiftedExponential() {}

  /**
   * The modulus M, which is m itself if m is 0 or all indices below n are units.
   *
   * @throws NotInvertibleException if M is larger than m and than a machine word
   */
  static BigInteger modulus(BigInteger m, int n) {
    BigInteger lifted = m;
    BigInteger rest = m.signum() == 0 ? BigInteger.ONE : m;
    for (long p = 2; p < n && !rest.equals(BigInteger.ONE); p++) {
      if (rest.bitLength() < Long.SIZE && p * p > rest.longValue()) {
        p = rest.longValue(); // what is left is a prime
      }
      BigInteger prime = BigInteger.valueOf(p);
      if (rest.mod(prime).signum() == 0) {
        for (long room = n - 1L; room >= p; room /= p) {
          lifted = lifted.multiply(prime);
        }
      }
      while (rest.mod(prime).signum() == 0) {
        rest = rest.divide(prime);
      }
    }
    if (!lifted.equals(m) && lifted.bitLength() >= Long.SIZE) {
      throw new NotInvertibleException("an index below " + n + " has no inverse modulo " + m);
    }
    return lifted;
  }

  /** n terms of F, right modulo m, from its logarithmic derivative in the residues modulo M. */
  static <W, D> W of(Domain<W, D> residues, W derivative, int n) {
    SeriesRing<W, D> ring = residues.ring();
    if (n <= 1) {
      return ring.vector(n, k -> ring.scalars().of(1));
    }
    int h = (n + 1) / 2;
    W g = of(residues, derivative, h);
    W error = ring.subtract(derivative, ring.divide(ring.timesIndex(g, 0), g, n), n);
    W u = ring.vector(n - h, k -> overIndex(residues, residues.term(error, h + k), h + k));
    return ring.add(g, ring.slice(ring.multiply(g, u, n - h), -h, n), n);
  }

  private static <D> D overIndex(Domain<?, D> residues, IExpr residue, long j) {
    long common = ArithmeticUtils.gcd(j, residues.modulus().longValue());
    Scalars<D> scalars = residues.ring().scalars();
    return scalars.divide(
        scalars.of(((IInteger) residue).toLong() / common), scalars.of(j / common));
  }
}
