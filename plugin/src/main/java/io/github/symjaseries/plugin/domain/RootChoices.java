package io.github.symjaseries.plugin.domain;

import io.github.symjaseries.core.modular.ModularRoots;
import io.github.symjaseries.core.series.ScalarRoots;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.util.ArithmeticUtils;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The roots of rationals that a computation modulo m has taken, and whether the smallest roots
 * modulo m can stand for them all at once.
 *
 * <p>Products of real radicals and I are linearly independent over Q unless one is a rational
 * multiple of another. So if each product of the roots that is rational has the same residue as the
 * product of the smallest roots, the replacement is a ring homomorphism. A computation that takes
 * the exact one's decisions then gives the residue of every exact term that has one. Modulo 7 this
 * holds for Sqrt[2] and 3. It fails once Sqrt[8] is taken to be 1, since Sqrt[2] Sqrt[8] is 4.
 */
public final class RootChoices {
  /** The most products of roots that are examined. */
  private static final int MAX_PRODUCTS = 1 << 10;

  private record Root(BigFraction radicand, BigInteger degree) {}

  private final BigInteger modulus;
  private final Set<Root> rational = new HashSet<>();
  private final Set<Root> irrational = new HashSet<>();
  private final Set<Object> imaginarySources = new HashSet<>();

  private boolean nested;

  /** No roots yet. */
  public RootChoices(BigInteger modulus) {
    this.modulus = modulus;
  }

  /**
   * Notes a root, and gives it if it is rational.
   *
   * @param source the series whose leading coefficient the radicand is, or one key for all
   *     constants
   */
  public Optional<BigFraction> take(Object source, BigFraction radicand, BigInteger degree) {
    Optional<BigFraction> root =
        ScalarRoots.rational(radicand, new BigFraction(BigInteger.ONE, degree));
    if (!radicand.equals(BigFraction.ONE)) {
      (root.isPresent() ? rational : irrational).add(new Root(radicand, degree));
    }
    if (radicand.signum() < 0) {
      imaginarySources.add(source);
    }
    return root;
  }

  /** Notes a root in a constant. */
  void takeInConstant(IExpr radicand, BigInteger degree) {
    if (radicand.isRational()) {
      take(this, RationalDomain.INSTANCE.of(radicand), degree);
    } else {
      nested |= !degree.equals(BigInteger.ONE);
    }
  }

  /** Whether some root so far is not rational. */
  public boolean hasIrrational() {
    return !irrational.isEmpty();
  }

  /**
   * Whether all roots are rational, or else the homomorphism is shown to exist. A series that
   * starts with a negative number must be the only source of I: otherwise it may lie on either side
   * of the cut, and residues cannot tell which.
   */
  public boolean areCoherent() {
    if (irrational.isEmpty()) {
      return true;
    }
    double products =
        irrational.stream().mapToDouble(r -> r.degree.doubleValue()).reduce(1, (a, b) -> a * b);
    return !nested
        && products <= MAX_PRODUCTS
        && imaginarySources.size() <= 1
        && rational.stream().allMatch(root -> keepProducts(List.of(root)))
        && keepProducts(List.copyOf(irrational));
  }

  /** Whether each rational product of powers of the roots is that of the smallest roots too. */
  private boolean keepProducts(List<Root> roots) {
    if (!roots.stream().allMatch(this::isPlain)) {
      return false;
    }
    int common = roots.stream().mapToInt(r -> r.degree.intValue()).reduce(1, ArithmeticUtils::lcm);
    List<Surd> products = List.of(new Surd(BigFraction.ONE, 0, BigInteger.ONE));
    for (Root root : roots) {
      int degree = root.degree.intValue();
      Surd factor =
          new Surd(
              root.radicand.abs().pow(common / degree),
              root.radicand.signum() < 0 ? 1 : 0,
              ModularRoots.smallest(residue(root.radicand), degree, modulus).orElseThrow());
      List<Surd> longer = new ArrayList<>(products);
      for (int i = 0; i < (degree - 1) * products.size(); i++) {
        longer.add(longer.get(i).times(factor, modulus));
      }
      products = longer;
    }
    return products.stream()
        .allMatch(p -> p.value(common).map(this::residue).orElse(p.image).equals(p.image));
  }

  /** Whether this is a real root or a square root, of a unit modulo m. */
  private boolean isPlain(Root root) {
    BigInteger both = root.radicand.getNumerator().multiply(root.radicand.getDenominator());
    return both.gcd(modulus).equals(BigInteger.ONE)
        && (both.signum() > 0 || root.degree.equals(BigInteger.TWO));
  }

  private BigInteger residue(BigFraction q) {
    return q.getNumerator().multiply(q.getDenominator().modInverse(modulus)).mod(modulus);
  }

  /** I^turns times a positive root of the radicand, and the residue that stands for it. */
  private record Surd(BigFraction radicand, int turns, BigInteger image) {
    Surd times(Surd other, BigInteger modulus) {
      return new Surd(
          radicand.multiply(other.radicand),
          (turns + other.turns) % 4,
          image.multiply(other.image).mod(modulus));
    }

    /** The value for a root of this degree, if it is rational. */
    Optional<BigFraction> value(int degree) {
      return ScalarRoots.rational(radicand, new BigFraction(1, degree))
          .filter(size -> turns % 2 == 0)
          .map(size -> turns == 0 ? size : size.negate());
    }
  }
}
