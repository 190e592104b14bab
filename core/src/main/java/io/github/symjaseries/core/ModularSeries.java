package io.github.symjaseries.core;

import io.github.symjaseries.core.error.InputTooShortException;
import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.NotInvertibleException;
import io.github.symjaseries.core.modular.ModularRing;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.series.Powers;
import io.github.symjaseries.core.series.ScalarRoots;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable power series modulo m, for 2 &lt;= m &lt; 2^63, known to as many terms as it was
 * given.
 *
 * <p>A result has as many terms as its shortest argument, or fewer if no more are determined. One
 * that is no power series, such as 1/x, throws {@link NoAnswerException}. A root takes the smallest
 * root of the leading coefficient.
 *
 * <p>Where the fast method would divide by a residue that is no unit, the terms are read as the
 * integers from 0 to m - 1, and the result is the residues of the exact answer, at the cost of the
 * exact answer. {@link NotInvertibleException} names the first term that has none.
 */
public final class ModularSeries extends TruncatedSeries<ModularSeries, long[], Long> {
  /** The exact answer is first tried on this many terms, as it often fails early. */
  private static final int FIRST_EXACT_TERMS = 32;

  private static final int EXACT_GROWTH = 8;

  private final long modulus;

  private ModularSeries(SeriesRing<long[], Long> ring, long modulus, long[] terms) {
    super(ring, terms);
    this.modulus = modulus;
  }

  /** The series with the residues of these terms, from the constant up. The array is copied. */
  public static ModularSeries of(long modulus, long[] terms) {
    if (modulus < 2) {
      throw new IllegalArgumentException("the modulus must be at least 2, not " + modulus);
    }
    long[] residues = terms.clone();
    for (int k = 0; k < residues.length; k++) {
      if (residues[k] < 0 || residues[k] >= modulus) {
        residues[k] = Math.floorMod(residues[k], modulus);
      }
    }
    return new ModularSeries(ModularRing.of(modulus), modulus, residues);
  }

  /** The modulus m. */
  public long modulus() {
    return modulus;
  }

  /** The known terms, from 0 to m - 1, in a new array. */
  public long[] toArray() {
    return terms.clone();
  }

  /** The coefficient of x^k. */
  public long coefficient(int k) {
    return term(k);
  }

  /** Reads both as polynomials, and gives the coefficient of x^n in their quotient. */
  public long nthTermOver(ModularSeries denominator, BigInteger n) {
    return distantTerm(denominator, n);
  }

  @Override
  public ModularSeries multiply(ModularSeries other) {
    return super.multiply(other);
  }

  @Override
  public ModularSeries divide(ModularSeries other) {
    return orExact(() -> super.divide(other), f -> f.divide(other.lift(f.length())));
  }

  @Override
  public ModularSeries compose(ModularSeries inner) {
    return super.compose(inner);
  }

  @Override
  public ModularSeries integral() {
    return orExact(super::integral, RationalSeries::integral);
  }

  @Override
  public ModularSeries log() {
    return orExact(super::log, RationalSeries::log);
  }

  @Override
  public ModularSeries exp() {
    return orExact(super::exp, RationalSeries::exp);
  }

  /**
   * A series that starts with 1 has a root whenever 2 is a unit. It skips the fallbacks of {@link
   * #pow(BigFraction)}, whose setting up shows in the time of a short series.
   */
  @Override
  public ModularSeries sqrt() {
    return (modulus & 1) == 1 && startsWithOne() ? super.pow(BigFraction.ONE_HALF) : super.sqrt();
  }

  @Override
  public ModularSeries pow(BigFraction exponent) {
    try {
      return orExact(() -> super.pow(exponent), f -> f.pow(exponent));
    } catch (NoAnswerException noResidues) {
      BigInteger m = BigInteger.valueOf(modulus);
      try {
        return apply(length(), (algebra, f) -> Powers.modulo(algebra, f, exponent, this::root, m));
      } catch (NotInvertibleException noRoot) {
        throw noResidues;
      }
    }
  }

  @Override
  public ModularSeries eulerTransform() {
    return orExact(super::eulerTransform, RationalSeries::eulerTransform);
  }

  @Override
  public ModularSeries inverseEulerTransform() {
    return orExact(super::inverseEulerTransform, RationalSeries::inverseEulerTransform);
  }

  private ModularSeries orExact(Supplier<ModularSeries> fast, UnaryOperator<RationalSeries> exact) {
    try {
      return fast.get();
    } catch (NotInvertibleException e) {
      for (long n = FIRST_EXACT_TERMS; n < length(); n *= EXACT_GROWTH) {
        requireResidues(exact, (int) n);
      }
      return reduce(exact.apply(lift(length())));
    }
  }

  private void requireResidues(UnaryOperator<RationalSeries> exact, int n) {
    try {
      reduce(exact.apply(lift(n)));
    } catch (InputTooShortException expected) {
      // These terms determine nothing; a longer try decides.
    }
  }

  private RationalSeries lift(int n) {
    return RationalSeries.of(
        Arrays.stream(terms).limit(n).mapToObj(BigFraction::new).toArray(BigFraction[]::new));
  }

  private ModularSeries reduce(RationalSeries exact) {
    BigFraction[] fractions = exact.toArray();
    long[] residues = new long[fractions.length];
    for (int k = 0; k < residues.length; k++) {
      try {
        residues[k] = ring.scalars().of(fractions[k]);
      } catch (NotInvertibleException e) {
        throw new NotInvertibleException(
            "the coefficient of x^" + k + " has no residue modulo " + modulus);
      }
    }
    return with(residues);
  }

  @Override
  ModularSeries with(long[] newTerms) {
    return new ModularSeries(ring, modulus, newTerms);
  }

  @Override
  void requireCompatible(ModularSeries other) {
    if (other.modulus != modulus) {
      throw new IllegalArgumentException("the moduli differ: " + modulus + " and " + other.modulus);
    }
  }

  @Override
  Long root(Long base, BigFraction exponent) {
    return ScalarRoots.modular(
        ring.scalars(), BigInteger.valueOf(modulus), BigInteger.valueOf(base), exponent);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ModularSeries that
        && modulus == that.modulus
        && Arrays.equals(terms, that.terms);
  }

  @Override
  public int hashCode() {
    return 31 * Long.hashCode(modulus) + Arrays.hashCode(terms);
  }

  @Override
  public String toString() {
    return super.toString() + " mod " + modulus;
  }
}
