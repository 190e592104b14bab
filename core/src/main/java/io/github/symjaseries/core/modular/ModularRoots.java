package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.work.Interrupts;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Roots of a residue modulo any m: all the roots modulo each prime power of m, joined by the
 * Chinese remainder theorem, and compared.
 */
public final class ModularRoots {
  /** The most roots that are compared. */
  private static final int MAX_ROOTS = 1 << 18;

  /** Where the roots cannot be listed, those below this bound, over the words of m, are tried. */
  private static final int SEARCH_BOUND = 1 << 18;

  private ModularRoots() {}

  /**
   * The smallest x from 0 up with x^degree = a modulo m, if there is one; the degree is positive.
   *
   * @throws LimitExceededException if m is too hard to factor, or there are too many roots
   */
  public static Optional<BigInteger> smallest(BigInteger a, int degree, BigInteger m) {
    BigInteger residue = a.mod(m);
    // Below an exact root, powers are too small to wrap around m.
    Optional<BigInteger> exact = Factorization.exactRoot(residue, degree);
    if (exact.isPresent()) {
      return exact;
    }
    try {
      return compareAll(residue, degree, m);
    } catch (LimitExceededException unlisted) {
      return Optional.of(search(residue, degree, m).orElseThrow(() -> unlisted));
    }
  }

  static void requireFew(long roots) {
    if (roots > MAX_ROOTS) {
      throw new LimitExceededException(
          "the smallest modular root is one of more than the limit of " + MAX_ROOTS + " roots");
    }
  }

  private static Optional<BigInteger> compareAll(BigInteger a, int degree, BigInteger m) {
    List<ResidueClasses> parts = new ArrayList<>();
    for (Map.Entry<BigInteger, Integer> factor : Factorization.of(m).entrySet()) {
      ResidueClasses part = PrimePowerRoots.all(a, degree, factor.getKey(), factor.getValue());
      if (part.residues().isEmpty()) {
        return Optional.empty();
      }
      parts.add(part);
    }
    return parts.stream()
        .reduce(ModularRoots::intersect)
        .map(roots -> Collections.min(roots.residues()));
  }

  private static ResidueClasses intersect(ResidueClasses left, ResidueClasses right) {
    requireFew((long) left.residues().size() * right.residues().size());
    BigInteger inverse = left.modulus().modInverse(right.modulus());
    List<BigInteger> residues = new ArrayList<>();
    for (BigInteger r : left.residues()) {
      Interrupts.check();
      for (BigInteger s : right.residues()) {
        BigInteger digit = s.subtract(r).multiply(inverse).mod(right.modulus());
        residues.add(r.add(left.modulus().multiply(digit)));
      }
    }
    return new ResidueClasses(residues, left.modulus().multiply(right.modulus()));
  }

  private static Optional<BigInteger> search(BigInteger a, int degree, BigInteger m) {
    BigInteger exponent = BigInteger.valueOf(degree);
    long words = 1L + m.bitLength() / Long.SIZE;
    for (long x = 2; x < SEARCH_BOUND / (words * words); x++) {
      Interrupts.check();
      if (BigInteger.valueOf(x).modPow(exponent, m).equals(a)) {
        return Optional.of(BigInteger.valueOf(x));
      }
    }
    return Optional.empty();
  }
}
