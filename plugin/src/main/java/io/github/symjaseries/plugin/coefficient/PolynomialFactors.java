package io.github.symjaseries.plugin.coefficient;

import edu.jas.poly.ExpVector;
import edu.jas.poly.GenPolynomialRing;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.host.SerialFactoring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.LongStream;

/**
 * Splits a new denominator into factors. A polynomial too large for that stays whole, which is
 * still right, but may leave a fraction short of lowest terms.
 *
 * <p>Kronecker's substitution packs the exponents of all atoms into one, as digits. Every factor is
 * then the unpacking of a divisor of that image, which JAS factors; its own multivariate method can
 * take many seconds on small input. Candidates count only if they divide exactly.
 */
final class PolynomialFactors {
  private static final int MAX_IMAGE_DEGREE = 48;
  private static final int MAX_COEFFICIENT_BITS = 128;
  private static final int MAX_DIVISORS = 256;

  private final Polynomial polynomial;
  private final List<Atom> atoms;

  /** One more than the degree in each atom. */
  private final long[] radices;

  private PolynomialFactors(Polynomial polynomial) {
    this.polynomial = polynomial;
    this.atoms = List.copyOf(polynomial.atoms());
    this.radices = atoms.stream().mapToLong(a -> exponents(a).max().orElse(0) + 1).toArray();
  }

  /** Primitive polynomials, with exponents, whose product is this primitive polynomial. */
  static Map<Polynomial, Integer> of(Polynomial polynomial) {
    Map<Polynomial, Integer> factors = new HashMap<>();
    Polynomial rest = polynomial;
    if (!polynomial.anyMatch((atom, exponent) -> !exponent.isInteger())) {
      rest = divideCyclotomic(rest, factors);
      rest = divideOut(rest, new PolynomialFactors(rest).candidates(), factors);
    }
    if (rest.size() > 1) {
      factors.merge(rest, 1, Integer::sum);
    }
    return factors;
  }

  private static Polynomial divideCyclotomic(Polynomial p, Map<Polynomial, Integer> factors) {
    SortedSet<Atom> atoms = p.atoms();
    return atoms.size() == 1 ? divideOut(p, Cyclotomic.factorsOf(p, atoms.first()), factors) : p;
  }

  private static Polynomial divideOut(
      Polynomial p, List<Polynomial> candidates, Map<Polynomial, Integer> factors) {
    Polynomial rest = p;
    for (Polynomial factor : candidates) {
      for (Optional<Polynomial> q = rest.divide(factor); q.isPresent(); q = rest.divide(factor)) {
        factors.merge(factor, 1, Integer::sum);
        rest = q.get();
      }
    }
    return rest;
  }

  private LongStream exponents(Atom atom) {
    return polynomial.terms().keySet().stream().mapToLong(m -> m.exponentOf(atom).floor());
  }

  /** Possible factors, with every divisor before its multiples. */
  private List<Polynomial> candidates() {
    // If an atom is in one term only, and linear, any factor free of it would divide that term.
    if (atoms.isEmpty()
        || polynomial.height() > MAX_COEFFICIENT_BITS
        || atoms.stream().anyMatch(atom -> exponents(atom).sum() == 1)
        || polynomial.terms().keySet().stream().anyMatch(m -> pack(m) > MAX_IMAGE_DEGREE)) {
      return List.of();
    }
    Map<Monomial, BigInteger> terms = new HashMap<>();
    polynomial.terms().forEach((m, c) -> terms.put(packed((long) pack(m)), c));
    Polynomial image = new Polynomial(terms);
    Map<Polynomial, Integer> primes = new HashMap<>();
    Polynomial rest = divideCyclotomic(image.primitive(), primes);
    divideOut(rest, byJas(rest), primes);
    primes.put(Polynomial.of(packed(1), BigInteger.ONE), (int) degree(image.lowest()));
    return divisors(primes).stream()
        .sorted(Comparator.comparing(divisor -> divisor.lead().getKey()))
        .map(divisor -> unpack(divisor).primitive())
        .filter(factor -> factor.size() > 1)
        .toList();
  }

  private static List<Polynomial> divisors(Map<Polynomial, Integer> primes) {
    List<Polynomial> divisors = new ArrayList<>(List.of(Polynomial.ONE));
    primes.forEach(
        (prime, exponent) -> {
          int count = divisors.size() < MAX_DIVISORS ? divisors.size() * exponent : 1;
          for (int i = 0; i < count; i++) {
            divisors.add(divisors.get(i).multiply(prime));
          }
        });
    return divisors;
  }

  /** The image's exponent, which is exact while it is small. */
  private double pack(Monomial monomial) {
    double packed = 0;
    for (int i = atoms.size() - 1; i >= 0; i--) {
      packed = packed * (double) radices[i] + (double) monomial.exponentOf(atoms.get(i)).floor();
    }
    return packed;
  }

  /** The first atom serves as the image's variable. */
  private Monomial packed(long exponent) {
    return Monomial.of(atoms.get(0), Exponent.of(exponent));
  }

  private long degree(Monomial packed) {
    return packed.exponentOf(atoms.get(0)).floor();
  }

  private Polynomial unpack(Polynomial image) {
    Map<Monomial, BigInteger> terms = new HashMap<>();
    for (Map.Entry<Monomial, BigInteger> term : image.terms().entrySet()) {
      Monomial monomial = Monomial.ONE;
      long rest = degree(term.getKey());
      for (int i = 0; i < atoms.size(); i++) {
        monomial = monomial.multiply(Monomial.of(atoms.get(i), Exponent.of(rest % radices[i])));
        rest /= radices[i];
      }
      terms.put(monomial, term.getValue());
    }
    return new Polynomial(terms);
  }

  private List<Polynomial> byJas(Polynomial image) {
    if (degree(image.lead().getKey()) <= 1) {
      return image.size() > 1 ? List.of(image) : List.of();
    }
    var integers = edu.jas.arith.BigInteger.ONE;
    var converted = new GenPolynomialRing<>(integers, new String[] {"t"}).getZERO();
    for (Map.Entry<Monomial, BigInteger> term : image.terms().entrySet()) {
      ExpVector exponent = ExpVector.create(new long[] {degree(term.getKey())});
      converted = converted.sum(new edu.jas.arith.BigInteger(term.getValue()), exponent);
    }
    List<Polynomial> factors = new ArrayList<>();
    try {
      for (var factor : SerialFactoring.of(converted)) {
        Map<Monomial, BigInteger> terms = new HashMap<>();
        factor.getMap().forEach((e, c) -> terms.put(packed(e.getVal(0)), c.getVal()));
        factors.add(new Polynomial(terms).primitive());
      }
    } catch (RuntimeException failure) {
      // JAS answers an interrupt with an arbitrary exception. No result depends on its success.
      Interrupts.check();
    }
    return factors.stream().filter(factor -> factor.size() > 1).toList();
  }
}
