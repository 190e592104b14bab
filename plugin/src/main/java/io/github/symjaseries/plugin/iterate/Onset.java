package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.core.ring.Scalars;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * How the series of a general term begins, for all indices of a region: x^v (c + O(x^gap)).
 *
 * @param valuation bounds on v; unless the onset is sharp, only the lower one counts
 * @param sharp whether c is sure not to vanish, so that v is the true valuation
 * @param leading c, if it is sharp and the same for all indices
 * @param gap a lower bound on the gap, or null if the series has no other term
 */
record Onset<C>(Enclosure valuation, boolean sharp, @Nullable C leading, @Nullable Enclosure gap) {
  /** Stands for the valuation of 0, which is above any exponent. */
  private static final Enclosure BEYOND_ALL = Enclosure.of(Long.MAX_VALUE);

  /** A series of which only a lower bound on the valuation is known. */
  static <C> Onset<C> from(Enclosure bound) {
    return new Onset<>(bound.orMore(), false, null, Enclosure.ZERO);
  }

  static <C> Onset<C> unknown() {
    return from(Enclosure.UNKNOWN);
  }

  static <C> Onset<C> zero() {
    return from(BEYOND_ALL);
  }

  /** c + O(x^gap) for a nonzero c. */
  static <C> Onset<C> unit(@Nullable C c, @Nullable Enclosure gap) {
    return new Onset<>(Enclosure.ZERO, true, c, gap);
  }

  boolean isUnit() {
    return sharp && valuation.equals(Enclosure.ZERO);
  }

  boolean isZero() {
    return valuation.equals(BEYOND_ALL.orMore());
  }

  boolean startsWithOne(Scalars<C> scalars) {
    return isUnit() && leading != null && scalars.isZero(scalars.subtract(leading, scalars.of(1)));
  }

  /** The onset of what follows the leading term. */
  Onset<C> rest() {
    return gap == null ? zero() : from(valuation.plus(gap));
  }

  Onset<C> times(Onset<C> other, Scalars<C> scalars) {
    if (isZero() || other.isZero()) {
      return zero();
    }
    Enclosure sum = valuation.plus(other.valuation);
    if (!sharp || !other.sharp) {
      return from(sum);
    }
    C c =
        leading == null || other.leading == null ? null : scalars.multiply(leading, other.leading);
    return new Onset<>(sum, true, c, lesser(gap, other.gap));
  }

  Onset<C> plus(Onset<C> other, Scalars<C> scalars) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    if (precedes(other) || other.precedes(this)) {
      return precedes(other) ? followedBy(other) : other.followedBy(this);
    }
    if (leading == null || other.leading == null || !startsWith(other)) {
      return from(valuation.or(other.valuation));
    }
    C c = scalars.add(leading, other.leading);
    Onset<C> sum = new Onset<>(valuation, true, c, lesser(gap, other.gap));
    return scalars.isZero(c) ? sum.rest() : sum;
  }

  /** The onset of a series that is this one or the other. */
  Onset<C> or(Onset<C> other, Scalars<C> scalars) {
    if (!sharp || !other.sharp) {
      return from(valuation.or(other.valuation));
    }
    boolean same =
        leading != null
            && other.leading != null
            && scalars.isZero(scalars.subtract(leading, other.leading));
    return new Onset<>(
        valuation.or(other.valuation), true, same ? leading : null, lesser(gap, other.gap));
  }

  /** The power. Its exponent may be negative only if the leading coefficient cannot vanish. */
  Onset<C> pow(Enclosure exponent, Scalars<C> scalars) {
    if (!sharp) {
      return exponent.isAtLeast(0) ? from(valuation.times(exponent)) : unknown();
    }
    BigFraction r = exponent.constant();
    C c = null;
    if (leading != null && scalars.isZero(scalars.subtract(leading, scalars.of(1)))) {
      c = leading;
    } else if (leading != null && r != null && Growth.isSmallInteger(r.abs())) {
      c = scalars.isUnit(leading) ? scalars.pow(leading, r.getNumerator()) : null;
    }
    return new Onset<>(valuation.times(exponent), true, c, gap);
  }

  private boolean precedes(Onset<C> other) {
    return sharp && other.valuation.minus(valuation).isPositive();
  }

  private boolean startsWith(Onset<C> other) {
    return valuation.isExact() && valuation.equals(other.valuation);
  }

  private Onset<C> followedBy(Onset<C> later) {
    return new Onset<>(valuation, true, leading, lesser(gap, later.valuation.minus(valuation)));
  }

  private static @Nullable Enclosure lesser(@Nullable Enclosure a, @Nullable Enclosure b) {
    if (a == null || b == null) {
      return a == null ? b : a;
    }
    return a.or(b).orMore();
  }
}
