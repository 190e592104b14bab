package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.core.error.LimitExceededException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Sums of products of rational functions, which is all their arithmetic but division. A whole sum
 * is put over one denominator and brought to the normal form once.
 */
final class FractionSum {
  /** One product of integers of this length takes a minute, and cannot be interrupted. */
  private static final int MAX_BITS = 1 << 26;

  private FractionSum() {}

  /** The sum of left_i right_i. */
  static RationalFunction of(List<RationalFunction> left, List<RationalFunction> right) {
    List<BigInteger> scales = new ArrayList<>();
    BigInteger scale = BigInteger.ONE;
    for (int i = 0; i < left.size(); i++) {
      BigInteger own = left.get(i).scale().multiply(right.get(i).scale());
      scales.add(own);
      scale = i == 0 ? own : scale.multiply(own.divide(own.gcd(scale.mod(own))));
    }
    Map<Map<Polynomial, Integer>, Map<Monomial, BigInteger>> groups = new HashMap<>();
    Map<Polynomial, Integer> common = new HashMap<>();
    for (int i = 0; i < left.size(); i++) {
      Map<Polynomial, Integer> factors = new HashMap<>(left.get(i).factors());
      right.get(i).factors().forEach((factor, e) -> factors.merge(factor, e, FractionSum::add));
      factors.forEach((factor, e) -> common.merge(factor, e, Math::max));
      Map<Monomial, BigInteger> group = groups.computeIfAbsent(factors, unused -> new HashMap<>());
      left.get(i)
          .numerator()
          .addProduct(group, scale.divide(scales.get(i)), right.get(i).numerator());
    }
    return normalise(join(groups, common), scale, common);
  }

  private static int add(int a, int b) {
    if (a > Integer.MAX_VALUE - b) {
      throw new LimitExceededException("an exponent in a denominator is over the limit of 2^31");
    }
    return a + b;
  }

  static void requireBits(double bits) {
    if (bits > MAX_BITS) {
      throw new LimitExceededException("a coefficient is over the limit of " + MAX_BITS + " bits");
    }
  }

  /** The numerator over the common factors, from numerators over some of them. */
  private static Polynomial join(
      Map<Map<Polynomial, Integer>, Map<Monomial, BigInteger>> groups,
      Map<Polynomial, Integer> common) {
    if (groups.size() == 1) {
      return new Polynomial(groups.values().iterator().next());
    }
    Map<Monomial, BigInteger> sum = new HashMap<>();
    groups.forEach(
        (factors, terms) ->
            new Polynomial(terms).addProduct(sum, BigInteger.ONE, cofactor(common, factors)));
    return new Polynomial(sum);
  }

  /** The product of all the factors, over that of some. */
  static Polynomial cofactor(Map<Polynomial, Integer> all, Map<Polynomial, Integer> some) {
    Polynomial product = Polynomial.ONE;
    for (Map.Entry<Polynomial, Integer> factor : all.entrySet()) {
      for (int e = some.getOrDefault(factor.getKey(), 0); e < factor.getValue(); e++) {
        product = product.multiply(factor.getKey());
      }
    }
    return product;
  }

  /** The normal form of a quotient whose scale is positive and whose factors are primitive. */
  static RationalFunction normalise(
      Polynomial numerator, BigInteger scale, Map<Polynomial, Integer> factors) {
    if (numerator.size() == 0) {
      return RationalFunction.ZERO;
    }
    if (numerator.anyMatch((atom, exponent) -> atom.carry(exponent) != 0)) {
      return carry(numerator, scale, factors);
    }
    Polynomial rest = numerator;
    Map<Polynomial, Integer> kept = new HashMap<>();
    for (Map.Entry<Polynomial, Integer> factor : factors.entrySet()) {
      for (int e = factor.getValue(); e > 0; e--) {
        Optional<Polynomial> quotient = rest.divide(factor.getKey());
        if (quotient.isEmpty()) {
          kept.put(factor.getKey(), e);
          break;
        }
        rest = quotient.get();
      }
    }
    BigInteger gcd = rest.gcd(scale);
    Polynomial reduced = gcd.equals(BigInteger.ONE) ? rest : rest.divide(Monomial.ONE, gcd);
    return new RationalFunction(reduced, scale.divide(gcd), kept.isEmpty() ? Map.of() : kept);
  }

  /** Applies the atoms' relations, to all terms with the same carries at once. */
  private static RationalFunction carry(
      Polynomial numerator, BigInteger scale, Map<Polynomial, Integer> factors) {
    requireBits(numerator.height());
    Map<Monomial, Map<Monomial, BigInteger>> groups = new HashMap<>();
    numerator
        .terms()
        .forEach(
            (monomial, coefficient) -> {
              Monomial carries = monomial.map((atom, e) -> Exponent.of(atom.carry(e)));
              groups
                  .computeIfAbsent(carries, unused -> new HashMap<>())
                  .put(monomial.map(Atom::remainder), coefficient);
            });
    List<RationalFunction> remainders = new ArrayList<>();
    List<RationalFunction> carried = new ArrayList<>();
    groups.forEach(
        (carries, terms) -> {
          RationalFunction value = RationalFunction.ONE;
          for (int i = 0; i < carries.size(); i++) {
            BigInteger count = BigInteger.valueOf(carries.exponent(i).numerator());
            value = value.multiply(carries.atom(i).carried().pow(count));
          }
          remainders.add(new RationalFunction(new Polynomial(terms), scale, factors));
          carried.add(value);
        });
    return of(remainders, carried);
  }
}
