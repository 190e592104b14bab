package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.core.work.Limits;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A sum of monomials with nonzero integer coefficients. It knows no relations between atoms.
 *
 * @param terms never changed
 */
record Polynomial(Map<Monomial, BigInteger> terms) {
  static final Polynomial ONE = of(Monomial.ONE, BigInteger.ONE);

  /** A map entry, a monomial of a few atoms and the header of a coefficient. */
  private static final int TERM_BYTES = 256;

  /** One product of more pairs of terms than this would take minutes. */
  private static final long MAX_PAIRS = 1L << 28;

  /** A quotient may have this many times the terms of its dividend. */
  private static final int MAX_GROWTH = 256;

  static Polynomial of(Monomial monomial, BigInteger coefficient) {
    return new Polynomial(coefficient.signum() == 0 ? Map.of() : Map.of(monomial, coefficient));
  }

  int size() {
    return terms.size();
  }

  double bytes() {
    double bits = 0;
    for (BigInteger coefficient : terms.values()) {
      bits += coefficient.bitLength();
    }
    return (double) TERM_BYTES * size() + bits / Byte.SIZE;
  }

  /** The bits in the longest coefficient. */
  int height() {
    return terms.values().stream().mapToInt(BigInteger::bitLength).max().orElse(0);
  }

  SortedSet<Atom> atoms() {
    SortedSet<Atom> atoms = new TreeSet<>();
    for (Monomial monomial : terms.keySet()) {
      for (int i = 0; i < monomial.size(); i++) {
        atoms.add(monomial.atom(i));
      }
    }
    return atoms;
  }

  boolean anyMatch(BiPredicate<Atom, Exponent> test) {
    for (Monomial monomial : terms.keySet()) {
      if (monomial.anyMatch(test)) {
        return true;
      }
    }
    return false;
  }

  /** The least common denominator of the exponents of an atom. */
  BigInteger ramification(Atom atom) {
    return terms.keySet().stream()
        .map(monomial -> BigInteger.valueOf(monomial.exponentOf(atom).denominator()))
        .reduce(BigInteger.ONE, (a, b) -> a.multiply(b.divide(a.gcd(b))));
  }

  /** The term with the greatest monomial, if this is not zero. */
  Map.Entry<Monomial, BigInteger> lead() {
    return Collections.max(terms.entrySet(), Map.Entry.comparingByKey());
  }

  /** The gcd of an integer and all the coefficients. */
  BigInteger gcd(BigInteger integer) {
    BigInteger gcd = integer;
    for (BigInteger coefficient : terms.values()) {
      if (gcd.equals(BigInteger.ONE)) {
        break;
      }
      gcd = gcd.gcd(coefficient);
    }
    return gcd;
  }

  /** The lowest exponent of each atom. */
  Monomial lowest() {
    return terms.keySet().stream().reduce(Monomial::gcd).orElse(Monomial.ONE);
  }

  /** The integer that leaves coprime coefficients, of which the leading one is positive. */
  BigInteger content() {
    BigInteger gcd = gcd(BigInteger.ZERO);
    return lead().getValue().signum() < 0 ? gcd.negate() : gcd;
  }

  /** This over its content and its lowest monomial. */
  Polynomial primitive() {
    return divide(lowest(), content());
  }

  Polynomial filter(Predicate<Monomial> test) {
    Map<Monomial, BigInteger> kept = new HashMap<>(terms);
    kept.keySet().removeIf(test.negate());
    return new Polynomial(kept);
  }

  Polynomial multiply(Polynomial other) {
    Map<Monomial, BigInteger> product = new HashMap<>();
    addProduct(product, BigInteger.ONE, other);
    return new Polynomial(product);
  }

  /** Adds this times factor times other to the terms of a sum. */
  void addProduct(Map<Monomial, BigInteger> sum, BigInteger factor, Polynomial other) {
    if (size() > other.size()) {
      other.addProduct(sum, factor, this);
      return;
    }
    if ((long) size() * other.size() > MAX_PAIRS) {
      throw new LimitExceededException(
          "a product of coefficients is over the limit of " + MAX_PAIRS + " pairs of terms");
    }
    long granted = sum.size();
    for (Map.Entry<Monomial, BigInteger> term : terms.entrySet()) {
      Interrupts.check();
      BigInteger scaled = term.getValue().multiply(factor);
      if (sum.size() > granted) {
        granted = 2L * sum.size();
        double termBytes = TERM_BYTES + (double) scaled.bitLength() / 4;
        Limits.requireMemory(termBytes * sum.size(), "a symbolic coefficient");
      }
      other.terms.forEach((m, c) -> addTerm(sum, term.getKey().multiply(m), scaled.multiply(c)));
    }
  }

  static void addTerm(Map<Monomial, BigInteger> sum, Monomial monomial, BigInteger coefficient) {
    sum.merge(monomial, coefficient, Polynomial::nonzeroSum);
  }

  private static @Nullable BigInteger nonzeroSum(BigInteger a, BigInteger b) {
    BigInteger sum = a.add(b);
    return sum.signum() == 0 ? null : sum;
  }

  /** This over a term whose coefficient divides all of these. */
  Polynomial divide(Monomial monomial, BigInteger divisor) {
    Monomial inverse = monomial.inverse();
    Map<Monomial, BigInteger> quotient = new HashMap<>();
    terms.forEach((m, c) -> quotient.put(m.multiply(inverse), c.divide(divisor)));
    return new Polynomial(quotient);
  }

  /**
   * The quotient by a primitive polynomial, if it is exact. By Gauss's lemma its coefficients are
   * then integers, and none of its exponents is below those of this polynomial.
   */
  Optional<Polynomial> divide(Polynomial divisor) {
    if (size() < 2) {
      return Optional.empty();
    }
    Map.Entry<Monomial, BigInteger> lead = divisor.lead();
    Monomial leadInverse = lead.getKey().inverse();
    Monomial floorInverse = lowest().inverse();
    NavigableMap<Monomial, BigInteger> rest = new TreeMap<>(terms);
    Map<Monomial, BigInteger> quotient = new HashMap<>();
    while (!rest.isEmpty()) {
      Monomial monomial = rest.lastKey().multiply(leadInverse);
      BigInteger[] division = rest.lastEntry().getValue().divideAndRemainder(lead.getValue());
      // A far longer quotient, as of a^1000000 - 1 by a - 1, is no simplification.
      if (division[1].signum() != 0
          || quotient.size() > (long) MAX_GROWTH * size()
          || monomial.multiply(floorInverse).anyMatch((atom, e) -> e.signum() < 0)) {
        return Optional.empty();
      }
      quotient.put(monomial, division[0]);
      of(monomial, division[0].negate()).addProduct(rest, BigInteger.ONE, divisor);
    }
    return Optional.of(new Polynomial(quotient));
  }

  /** Equal polynomials, and no others, have equal texts. */
  @Override
  public String toString() {
    return new TreeMap<>(terms).toString();
  }
}
