package io.github.symjaseries.plugin.coefficient;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** A product of atoms, in their order, to nonzero rational exponents of either sign. */
final class Monomial implements Comparable<Monomial> {
  static final Monomial ONE = new Monomial(new Atom[0], new Exponent[0]);

  /** Large and odd, so that monomials of one degree do not share a hash code. */
  private static final int HASH_FACTOR = 0x9E3779B1;

  private final Atom[] atoms;
  private final Exponent[] exponents;
  private final int hash;

  private Monomial(Atom[] atoms, Exponent[] exponents) {
    this.atoms = atoms;
    this.exponents = exponents;
    int mixed = 0;
    for (int i = 0; i < atoms.length; i++) {
      mixed = (mixed * HASH_FACTOR + atoms[i].hashCode()) * HASH_FACTOR + exponents[i].hashCode();
    }
    this.hash = mixed;
  }

  static Monomial of(Atom atom, Exponent exponent) {
    return exponent.signum() == 0
        ? ONE
        : new Monomial(new Atom[] {atom}, new Exponent[] {exponent});
  }

  int size() {
    return atoms.length;
  }

  Atom atom(int i) {
    return atoms[i];
  }

  Exponent exponent(int i) {
    return exponents[i];
  }

  Exponent exponentOf(Atom atom) {
    int i = Arrays.binarySearch(atoms, atom);
    return i < 0 ? Exponent.ZERO : exponents[i];
  }

  Monomial multiply(Monomial other) {
    if (size() == 0 || other.size() == 0) {
      return size() == 0 ? other : this;
    }
    return merge(other, Exponent::add);
  }

  /** The lower exponent of each atom. */
  Monomial gcd(Monomial other) {
    return merge(other, (a, b) -> a.compareTo(b) <= 0 ? a : b);
  }

  Monomial inverse() {
    return map((atom, exponent) -> exponent.negate());
  }

  /** The monomial with new exponents. */
  Monomial map(BiFunction<Atom, Exponent, Exponent> rule) {
    Monomial image = ONE;
    for (int i = 0; i < size(); i++) {
      image = image.multiply(of(atoms[i], rule.apply(atoms[i], exponents[i])));
    }
    return image;
  }

  boolean anyMatch(BiPredicate<Atom, Exponent> test) {
    for (int i = 0; i < size(); i++) {
      if (test.test(atoms[i], exponents[i])) {
        return true;
      }
    }
    return false;
  }

  private Monomial merge(Monomial other, BinaryOperator<Exponent> rule) {
    Atom[] allAtoms = new Atom[size() + other.size()];
    Exponent[] allExponents = new Exponent[allAtoms.length];
    int count = 0;
    int i = 0;
    int j = 0;
    while (i < size() || j < other.size()) {
      int order = orderAt(i, other, j);
      allAtoms[count] = order <= 0 ? atoms[i] : other.atoms[j];
      Exponent left = order <= 0 ? exponents[i++] : Exponent.ZERO;
      Exponent right = order >= 0 ? other.exponents[j++] : Exponent.ZERO;
      allExponents[count] = rule.apply(left, right);
      count += Math.abs(allExponents[count].signum());
    }
    return new Monomial(Arrays.copyOf(allAtoms, count), Arrays.copyOf(allExponents, count));
  }

  /** Compares atom i with the other's atom j, where a missing atom comes last. */
  private int orderAt(int i, Monomial other, int j) {
    if (i == size() || j == other.size()) {
      return i == size() ? 1 : -1;
    }
    return atoms[i].compareTo(other.atoms[j]);
  }

  /** The lexicographic order, which multiplication preserves. */
  @Override
  public int compareTo(Monomial other) {
    for (int i = 0; i < size() || i < other.size(); i++) {
      int order = orderAt(i, other, i);
      if (order != 0) {
        return order < 0 ? exponents[i].signum() : -other.exponents[i].signum();
      }
      int higher = exponents[i].compareTo(other.exponents[i]);
      if (higher != 0) {
        return higher;
      }
    }
    return 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Monomial that
        && hash == that.hash
        && Arrays.equals(exponents, that.exponents)
        && Arrays.equals(atoms, that.atoms);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return Arrays.toString(atoms)
        + Arrays.stream(exponents).map(e -> e.numerator() + "/" + e.denominator()).toList();
  }
}
