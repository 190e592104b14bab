package io.github.symjaseries.plugin.domain;

import io.github.symjaseries.core.exact.RationalVector;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.plugin.coefficient.Symbolic;
import io.github.symjaseries.plugin.domain.SplitVector.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Keeps series with a radical such as Sqrt[2] or I on rational arithmetic. Each method returns null
 * where its argument has another form.
 */
final class Radicals {
  /** A radical of higher degree has more powers than a split vector has parts. */
  private static final int MAX_DEGREE = 6;

  private Radicals() {}

  /** The least j for which c^j is rational, or 0 if it is too high. */
  static int degree(Symbolic c) {
    Symbolic power = c;
    for (int j = 1; j <= MAX_DEGREE; j++) {
      if (power.rational().isPresent()) {
        return j;
      }
      power = power.multiply(c);
    }
    return 0;
  }

  /** Whether f is a sum of rational vectors, each times a square root. */
  static boolean areSquareRoots(SplitVector f) {
    return f.isSplit()
        && f.parts.stream()
            .allMatch(part -> part.constant().multiply(part.constant()).rational().isPresent());
  }

  /** a - b for f = a + b, two parts with square roots. Its product with f is rational. */
  static @Nullable SplitVector conjugate(SplitVector f) {
    if (f.parts.size() != 2 || !areSquareRoots(f)) {
      return null;
    }
    Part b = f.parts.get(1);
    return SplitVector.sum(
        List.of(f.parts.get(0), new Part(b.constant().negate(), b.terms())), f.length);
  }

  /**
   * f(c r) for a rational r, where c^j = q is rational: the sum over i &lt; j of c^i f_i(r), where
   * f_i has the terms of f at k = i + j l, each times q^l.
   */
  static @Nullable SplitVector compose(SplitVector f, Part inner, int n) {
    int j = degree(inner.constant());
    if (j == 0 || !f.isSplit()) {
      return null;
    }
    SeriesRing<RationalVector, BigFraction> rationals = RationalDomain.INSTANCE.ring();
    List<Symbolic> powers =
        Stream.iterate(Symbolic.FIELD.getOne(), inner.constant()::multiply).limit(j + 1L).toList();
    BigFraction q = powers.get(j).rational().orElseThrow();
    RationalVector timesQ = RationalVector.of(new BigFraction[] {BigFraction.ZERO, q});
    List<Part> parts = new ArrayList<>();
    for (Part part : f.parts) {
      for (int i = 0; i < j; i++) {
        int count = (f.length + j - 1) / j;
        RationalVector section =
            rationals.compose(rationals.sample(part.terms(), i, j, count), timesQ, count);
        RationalVector outer =
            rationals.slice(rationals.stretch(section, j, f.length), -i, f.length);
        parts.add(
            new Part(
                part.constant().multiply(powers.get(i)),
                rationals.compose(outer, inner.terms(), n)));
      }
    }
    return SplitVector.sum(parts, n);
  }
}
