package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.exact.Fractions;
import io.github.symjaseries.core.modular.Factorization;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.S;

/**
 * Principal powers in the normal form. Only two rules are used, which hold on every branch: z^(u+v)
 * = z^u z^v, and (c z)^u = c^u z^u for a positive c.
 */
final class PowerForms {
  /** A longer radicand is not searched for prime factors. */
  private static final int MAX_FACTORED_BITS = 1 << 12;

  private static final RationalFunction E = RationalFunction.of(Atom.symbol(S.E), Exponent.ONE);

  private static final Monomial I_PI =
      Monomial.of(Atom.MINUS_ONE, Exponent.HALF)
          .multiply(Monomial.of(Atom.symbol(S.Pi), Exponent.ONE));

  private PowerForms() {}

  /** base^exponent, for a base that is not zero. */
  static RationalFunction of(RationalFunction base, RationalFunction exponent) {
    RationalFunction power = RationalFunction.ONE;
    if (base.equals(power)) {
      return power;
    }
    for (Map.Entry<Monomial, BigInteger> term : exponent.numerator().terms().entrySet()) {
      BigFraction r = Fractions.of(term.getValue(), exponent.scale());
      RationalFunction unit =
          new RationalFunction(
              Polynomial.of(term.getKey(), BigInteger.ONE), BigInteger.ONE, exponent.factors());
      power = power.multiply(power(base, unit, r));
    }
    return power;
  }

  /** A power of a base that is an atom to it, and is not multiplied out. */
  static RationalFunction unexpanded(RationalFunction base, BigInteger exponent) {
    BigFraction r = Fractions.of(exponent);
    return Exponent.fits(r)
        ? exponential(base, RationalFunction.ONE, r)
        : exponential(base, RationalFunction.of(r), BigFraction.ONE);
  }

  /** base^(r unit). */
  private static RationalFunction power(
      RationalFunction base, RationalFunction unit, BigFraction r) {
    if (!Exponent.fits(r)) {
      return exponential(base, unit.multiply(r), BigFraction.ONE);
    }
    if (unit.equals(RationalFunction.ONE)) {
      return root(base, r);
    }
    if (base.equals(E) && unit.equals(RationalFunction.of(I_PI))) {
      return RationalFunction.of(Atom.MINUS_ONE, Exponent.of(r));
    }
    Optional<PerfectPower> power =
        base.rational().filter(c -> c.signum() > 0).map(PerfectPower::of);
    return power.isPresent()
        ? exponential(
            RationalFunction.of(power.get().base()), unit, r.multiply(power.get().exponent()))
        : exponential(base, unit, r);
  }

  private static RationalFunction exponential(
      RationalFunction base, RationalFunction unit, BigFraction r) {
    String key = "power(" + base + ";" + unit + ")";
    Atom atom = Atom.exponential(key, ExpressionWriter.write(base), ExpressionWriter.write(unit));
    return RationalFunction.of(atom, Exponent.of(r));
  }

  /** base^r, with the positive factors of the base taken out. */
  private static RationalFunction root(RationalFunction base, BigFraction r) {
    if (r.getDenominator().equals(BigInteger.ONE)) {
      return base.pow(r.getNumerator());
    }
    Polynomial p = base.numerator();
    BigInteger content = p.content().abs();
    Monomial positive = p.lowest().map((atom, e) -> atom.isPositive() ? e : Exponent.ZERO);
    RationalFunction rest =
        new RationalFunction(p.divide(positive, content), BigInteger.ONE, base.factors());
    return integerRoot(content, r)
        .multiply(integerRoot(base.scale(), r.negate()))
        .multiply(raise(positive, r))
        .multiply(primitiveRoot(rest, r));
  }

  private static RationalFunction primitiveRoot(RationalFunction base, BigFraction r) {
    Optional<BigFraction> sign = base.rational();
    if (sign.isPresent()) {
      return sign.get().signum() > 0 ? base : RationalFunction.of(Atom.MINUS_ONE, Exponent.of(r));
    }
    Monomial lead = base.numerator().lead().getKey();
    // (z^e)^r = z^(e r) for e in (0, 1], where z^e stays on the principal branch.
    if (lead.size() == 1
        && base.equals(RationalFunction.of(lead))
        && lead.atom(0).takesRoots()
        && lead.exponent(0).signum() > 0
        && lead.exponent(0).compareTo(Exponent.ONE) <= 0) {
      return raise(lead, r);
    }
    return RationalFunction.of(Atom.radical(base), Exponent.of(r));
  }

  private static RationalFunction raise(Monomial monomial, BigFraction r) {
    return RationalFunction.of(monomial.map((atom, e) -> Exponent.of(e.fraction().multiply(r))));
  }

  private static RationalFunction integerRoot(BigInteger n, BigFraction r) {
    Optional<Map<BigInteger, Integer>> primes = primes(n);
    if (primes.isEmpty()) {
      PerfectPower power = PerfectPower.of(Fractions.of(n));
      Atom radical = Atom.radical(RationalFunction.of(power.base()));
      return RationalFunction.of(radical, Exponent.of(r.multiply(power.exponent())));
    }
    Monomial product = Monomial.ONE;
    for (Map.Entry<BigInteger, Integer> prime : primes.get().entrySet()) {
      product =
          product.multiply(Monomial.of(Atom.prime(prime.getKey()), Exponent.of(prime.getValue())));
    }
    return raise(product, r);
  }

  private static Optional<Map<BigInteger, Integer>> primes(BigInteger n) {
    try {
      return n.bitLength() > MAX_FACTORED_BITS
          ? Optional.empty()
          : Optional.of(Factorization.of(n));
    } catch (LimitExceededException tooHard) {
      return Optional.empty();
    }
  }
}
