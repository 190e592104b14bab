package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.convert.Result;
import io.github.symjaseries.plugin.domain.Domain;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * Compares an answer over Z/m itself with the exact terms that have residues.
 *
 * <p>The comparison always passes the first exact term without a residue, so no lower order gives
 * other terms. It ends before the order asked for only where the exact terms have ceased to have
 * residues: all nonzero ones in the later half lack them, beyond every polynomial of the input.
 */
final class Agreement {
  private static final int FIRST_ORDER = 2;

  /** The least order at which the comparison may end early. */
  private static final int LEAST_ORDER = 16;

  /** The highest degree of a polynomial whose root is examined by {@link #isFrobeniusRoot}. */
  private static final int MAX_DEGREE = 1 << 22;

  private static final int PRIME_CERTAINTY = 64;

  private Agreement() {}

  /** Whether one of the first few exact terms through x^last has no residue. */
  static boolean startsWithoutResidues(List<Node> series, long last, Domain<?, ?> residues) {
    return Evaluator.exactly(series, new Goal.Through(Math.min(last, FIRST_ORDER))).stream()
        .anyMatch(f -> f.exponents().anyMatch(k -> residue(f.at(k), residues).isEmpty()));
  }

  /** Throws unless the series over Z/m agree with the exact ones through x^last. */
  static void require(List<Node> series, long last, Domain<?, ?> residues) {
    double least = Math.max(LEAST_ORDER, 2 * Rehearsal.scale(series));
    for (long order = FIRST_ORDER; ; order *= 2) {
      long n = Math.min(order, last);
      List<Result<?, ?>> exact;
      try {
        exact = Evaluator.exactly(series, new Goal.Through(n));
      } catch (NoAnswerException | UnsupportedInputException e) {
        if (order == FIRST_ORDER) {
          return; // there are no exact terms
        }
        throw e;
      }
      List<Result<?, ?>> answer =
          Evaluator.overRing(series, new Goal.Through(n), residues.modulus());
      boolean ceased = true;
      for (int j = 0; j < exact.size(); j++) {
        compare(exact.get(j), answer.get(j), residues, 0);
        ceased &= haveCeased(exact.get(j), n / 2, residues);
      }
      if (n == last || (ceased && (double) n >= least)) {
        return;
      }
    }
  }

  /**
   * The same for whole polynomials. The exact ones' zeros do not count, as no order is asked for.
   */
  static void ofPolynomials(
      List<Result<?, ?>> exact, List<Result<?, ?>> overRing, Domain<?, ?> residues) {
    for (int j = 0; j < exact.size(); j++) {
      compare(exact.get(j), overRing.get(j), residues, Long.MAX_VALUE);
    }
  }

  /** Compares the nonzero exact terms, and the zeros from the exponent {@code zerosFrom} on. */
  private static void compare(
      Result<?, ?> exact, Result<?, ?> overRing, Domain<?, ?> residues, long zerosFrom) {
    int d = exact.series().ramification();
    int e = overRing.series().ramification();
    LongStream.concat(
            exact.exponents().map(k -> k * e),
            overRing.exponents().filter(k -> Math.floorDiv(k, e) >= zerosFrom).map(k -> k * d))
        .filter(k -> isKnown(exact, k, e) && isKnown(overRing, k, d))
        .forEach(
            k -> {
              IExpr term = k % e == 0 ? exact.at(k / e) : F.C0;
              IExpr other = k % d == 0 ? overRing.at(k / d) : F.C0;
              if (!residue(term, residues).orElse(other).equals(other)) {
                throw new UnsupportedInputException(
                    "the exact series lacks residues modulo %s, and the series over the integers modulo %1$s has %s at the exponent %s, where the exact one has %s"
                        .formatted(
                            Excerpt.of(F.ZZ(residues.modulus())),
                            Excerpt.of(other),
                            F.QQ(k, (long) d * e).normalize(),
                            Excerpt.of(term)));
              }
            });
  }

  /** Whether the term is known, for an exponent in units that are finer by a factor. */
  private static boolean isKnown(Result<?, ?> f, long exponent, int factor) {
    return Math.floorDiv(exponent, factor) < f.series().order().exponent();
  }

  private static boolean haveCeased(Result<?, ?> exact, long from, Domain<?, ?> residues) {
    long[] later =
        exact.exponents().filter(k -> k > from * exact.series().ramification()).toArray();
    return later.length > 0
        && LongStream.of(later).allMatch(k -> residue(exact.at(k), residues).isEmpty());
  }

  private static <C> Optional<IExpr> residue(IExpr term, Domain<?, C> residues) {
    return term instanceof IRational q
            && q.toBigDenominator().gcd(residues.modulus()).equals(BigInteger.ONE)
        ? Optional.of(residues.toExpr(residues.of(q)))
        : Optional.empty();
  }

  /**
   * Whether this is a p-th root, modulo the prime p, of a polynomial in x^p that starts with 1 and
   * a unit. Its exact series has no residue at that unit's exponent, and it means the one root over
   * Z/p at every order: Sqrt[1 + x^2] is 1 + x modulo 2.
   */
  static boolean isFrobeniusRoot(Node node, Domain<?, ?> residues) {
    BigInteger p = residues.modulus();
    if (!(node instanceof Power power)
        || power.exponent.getDenominator().mod(p).signum() != 0
        || p.bitLength() >= Integer.SIZE
        || !p.isProbablePrime(PRIME_CERTAINTY)
        || !Polynomials.hasDegreeAtMost(power.operand(), MAX_DEGREE)) {
      return false;
    }
    Result<?, ?> base = Evaluator.exactly(power.operands, Goal.Whole.POLYNOMIAL).get(0);
    Series<?> f = base.series();
    return f.valuation() == 0
        && f.end() > 1
        && base.at(0).isOne()
        && base.exponents().allMatch(k -> k % p.longValue() == 0)
        && base.exponents()
            .limit(2)
            .allMatch(k -> !residue(base.at(k), residues).orElse(F.C0).isZero());
  }
}
