package io.github.symjaseries.plugin.coefficient;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The cyclotomic factors of a polynomial in one atom. The denominators of q-series are made of
 * them, at degrees that a general factorisation cannot reach.
 */
final class Cyclotomic {
  private static final int MAX_ORDER = 128;

  private Cyclotomic() {}

  /** Those of order up to the degree that divide a primitive p, whose exponents are integers. */
  static List<Polynomial> factorsOf(Polynomial p, Atom q) {
    long degree = p.lead().getKey().exponentOf(q).floor();
    List<Polynomial> all = new ArrayList<>();
    List<Polynomial> factors = new ArrayList<>();
    for (int k = 1; k <= Math.min(MAX_ORDER, degree); k++) {
      Polynomial next = ofOrder(k, q, all);
      all.add(next);
      Polynomial folded = fold(p, q, k);
      if (folded.size() == 0 || folded.divide(next).isPresent()) {
        factors.add(next);
      }
    }
    return factors;
  }

  /** q^k - 1 over those of the orders that divide k. */
  private static Polynomial ofOrder(int k, Atom q, List<Polynomial> lower) {
    Polynomial rest =
        new Polynomial(
            Map.of(
                Monomial.of(q, Exponent.of(k)),
                BigInteger.ONE,
                Monomial.ONE,
                BigInteger.ONE.negate()));
    for (int d = 1; d < k; d++) {
      rest = k % d == 0 ? rest.divide(lower.get(d - 1)).orElseThrow() : rest;
    }
    return rest;
  }

  /** p modulo q^k - 1. */
  private static Polynomial fold(Polynomial p, Atom q, int k) {
    Map<Monomial, BigInteger> folded = new HashMap<>();
    for (Map.Entry<Monomial, BigInteger> term : p.terms().entrySet()) {
      Exponent exponent = Exponent.of(term.getKey().exponentOf(q).floor() % k);
      Polynomial.addTerm(folded, Monomial.of(q, exponent), term.getValue());
    }
    return new Polynomial(folded);
  }
}
