package io.github.symjaseries.core.generic;

import io.github.symjaseries.core.work.Interrupts;
import java.math.BigInteger;
import java.util.List;
import org.hipparchus.FieldElement;
import org.hipparchus.fraction.BigFraction;

/**
 * Integer and rational powers to n terms. Miller's recurrence takes O(ns) for s nonzero terms, but
 * it divides by every index; where that fails, the methods here divide by none.
 */
final class Powers<T extends FieldElement<T>> {
  /** Up to this exponent, squaring takes no more than two products. */
  private static final BigInteger SQUARING_CUTOFF = BigInteger.valueOf(4);

  private final GenericRing<T> ring;
  private final CoefficientField<T> field;

  Powers(GenericRing<T> ring, CoefficientField<T> field) {
    this.ring = ring;
    this.field = field;
  }

  /** f^e, where f(0) is a unit if e is negative. */
  List<T> integer(List<T> f, BigInteger e, int n) {
    int valuation = 0;
    while (valuation < n && ring.isZero(f, valuation)) {
      valuation++;
    }
    if (e.signum() > 0 && valuation > 0) {
      int shift = e.multiply(BigInteger.valueOf(valuation)).min(BigInteger.valueOf(n)).intValue();
      return ring.slice(integer(ring.slice(f, valuation, n - shift), e, n - shift), -shift, n);
    }
    if (n == 0 || !suitsRecurrence(f, e, n)) {
      return bySquaring(e.signum() < 0 ? ring.inverse(f, n) : f, e.abs(), n);
    }
    T lead = f.get(0);
    List<T> monic = ring.scale(ring.slice(f, 0, Math.min(n, f.size())), lead.reciprocal());
    T factor = field.pow(lead, e);
    return ring.scale(ring.pow(monic, field.of(e), n), factor);
  }

  /** f^e, where f(0) = 1. Without all the 1/k it needs only 1/q, for e = p/q. */
  List<T> rational(List<T> f, BigFraction e, int n) {
    if (indicesAreUnits(n)) {
      return ring.pow(f, field.of(e), n);
    }
    return integer(inverseRoot(f, e.getDenominator(), n), e.getNumerator().negate(), n);
  }

  /** A positive power of a polynomial ends by cancellation, which rounding would spoil. */
  private boolean suitsRecurrence(List<T> f, BigInteger e, int n) {
    boolean squaringServes =
        e.signum() >= 0
            && (e.compareTo(SQUARING_CUTOFF) <= 0 || !f.stream().allMatch(field::isExact));
    return !squaringServes && field.isUnit(ring.get(f, 0)) && indicesAreUnits(n);
  }

  private boolean indicesAreUnits(int n) {
    Recurrences.requireRoom(n);
    for (int k = 2; k < n; k++) {
      Interrupts.check();
      if (!field.isUnit(field.of(BigInteger.valueOf(k)))) {
        return false;
      }
    }
    return true;
  }

  private List<T> bySquaring(List<T> f, BigInteger e, int n) {
    List<T> g = ring.slice(List.of(field.getOne()), 0, n);
    for (int bit = e.bitLength() - 1; bit >= 0; bit--) {
      g = ring.multiply(g, g, n);
      g = e.testBit(bit) ? ring.multiply(g, f, n) : g;
    }
    return g;
  }

  /** f^(-1/q) by Newton's step g + g (1 - f g^q) / q, which doubles the terms that are right. */
  private List<T> inverseRoot(List<T> f, BigInteger q, int n) {
    List<T> one = List.of(field.getOne());
    if (n <= 1) {
      return ring.slice(one, 0, n);
    }
    List<T> g = inverseRoot(f, q, (n + 1) / 2);
    List<T> error = ring.subtract(one, ring.multiply(f, bySquaring(g, q, n), n), n);
    T step = field.quotient(field.getOne(), field.of(q));
    return ring.add(g, ring.scale(ring.multiply(g, error, n), step), n);
  }
}
