package io.github.symjaseries.plugin.coefficient;

import edu.jas.poly.ExpVector;
import edu.jas.poly.GenPolynomial;
import edu.jas.poly.GenPolynomialRing;
import edu.jas.ufd.FactorFactory;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Splits a new denominator into factors, by JAS. A polynomial too large for that stays whole, which
 * is still right, but may leave a fraction short of lowest terms.
 */
final class PolynomialFactors {
  private static final int MAX_DEGREE_IN_ONE_ATOM = 64;
  private static final int MAX_TOTAL_DEGREE = 16;
  private static final int MAX_ATOMS = 6;
  private static final int MAX_COEFFICIENT_BITS = 256;

  private final Polynomial polynomial;
  private final List<Atom> atoms;

  private PolynomialFactors(Polynomial polynomial) {
    this.polynomial = polynomial;
    this.atoms = List.copyOf(polynomial.atoms());
  }

  /** Primitive polynomials, with exponents, whose product is this primitive polynomial. */
  static Map<Polynomial, Integer> of(Polynomial polynomial) {
    Map<Polynomial, Integer> factors = new HashMap<>();
    Polynomial rest = polynomial;
    for (Polynomial factor : new PolynomialFactors(polynomial).candidates()) {
      for (Optional<Polynomial> q = rest.divide(factor); q.isPresent(); q = rest.divide(factor)) {
        factors.merge(factor, 1, Integer::sum);
        rest = q.get();
      }
    }
    if (rest.size() > 1) {
      factors.put(rest, 1);
    }
    return factors;
  }

  private List<Polynomial> candidates() {
    if (!isSmall() || atoms.stream().anyMatch(this::isLinearWithOneTermIn)) {
      return List.of();
    }
    var integers = edu.jas.arith.BigInteger.ONE;
    String[] names = IntStream.range(0, atoms.size()).mapToObj(i -> "t" + i).toArray(String[]::new);
    var image = new GenPolynomialRing<>(integers, names).getZERO();
    for (Map.Entry<Monomial, BigInteger> term : polynomial.terms().entrySet()) {
      long[] exponents =
          atoms.stream().mapToLong(a -> term.getKey().exponentOf(a).floor()).toArray();
      image = image.sum(new edu.jas.arith.BigInteger(term.getValue()), ExpVector.create(exponents));
    }
    return FactorFactory.getImplementation(integers).factors(image).keySet().stream()
        .filter(factor -> factor.length() > 1)
        .map(factor -> read(factor).primitive())
        .toList();
  }

  private boolean isSmall() {
    int limit = atoms.size() == 1 ? MAX_DEGREE_IN_ONE_ATOM : MAX_TOTAL_DEGREE;
    return polynomial.size() > 1
        && atoms.size() <= MAX_ATOMS
        && polynomial.height() <= MAX_COEFFICIENT_BITS
        && !polynomial.anyMatch((atom, e) -> !e.isInteger() || e.floor() > limit)
        && polynomial.terms().keySet().stream()
            .allMatch(m -> atoms.stream().mapToLong(a -> m.exponentOf(a).floor()).sum() <= limit);
  }

  /** A factor free of this atom would have to divide that one term, so there is none. */
  private boolean isLinearWithOneTermIn(Atom atom) {
    return polynomial.terms().keySet().stream().mapToLong(m -> m.exponentOf(atom).floor()).sum()
        == 1;
  }

  private Polynomial read(GenPolynomial<edu.jas.arith.BigInteger> factor) {
    Map<Monomial, BigInteger> terms = new HashMap<>();
    for (var term : factor.getMap().entrySet()) {
      Monomial monomial = Monomial.ONE;
      for (int i = 0; i < atoms.size(); i++) {
        monomial =
            monomial.multiply(Monomial.of(atoms.get(i), Exponent.of(term.getKey().getVal(i))));
      }
      terms.put(monomial, term.getValue().getVal());
    }
    return new Polynomial(terms);
  }
}
