package io.github.symjaseries.core.exact;

import static io.github.symjaseries.core.exact.Rationals.Q;

import io.github.symjaseries.core.exact.bound.AdvanceBounds;
import io.github.symjaseries.core.exact.bound.Operand;
import io.github.symjaseries.core.work.Interrupts;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import org.hipparchus.fraction.BigFraction;

/** Products: term by term or from images, whichever is estimated to take less time. */
final class Product {
  // Nanoseconds, for numbers measured in words of 64 bits.
  private static final double LOOK_UP = 2;
  private static final double INTEGER_PAIR = 60;
  private static final double FRACTION_PAIR = 400;
  private static final double FRACTION_WORD = 80;
  private static final double WORD_PRODUCT = 0.5;
  private static final double PRIME_SETUP = 20_000;
  private static final double TERM_RECOVERY = 300;
  private static final double IMAGE_WORD = 80;

  private Product() {}

  /** A factor, where its nonzero terms are, and how large. */
  private static final class Shape {
    final BigFraction[] terms;
    final int[] support;

    /** The mean size of a nonzero term. */
    final double words;

    /** The length of the longest denominator. */
    final int denominatorBits;

    Shape(BigFraction[] f) {
      terms = f;
      support = Terms.support(f);
      double bits = 0;
      int longest = 0;
      for (int k : support) {
        bits += (double) f[k].getNumerator().bitLength() + f[k].getDenominator().bitLength();
        longest = Math.max(longest, f[k].getDenominator().bitLength());
      }
      words = 1 + bits / Long.SIZE / support.length;
      denominatorBits = longest;
    }
  }

  /** n terms of f g. */
  static BigFraction[] of(BigFraction[] f, BigFraction[] g, int n, Cutoffs cutoffs) {
    int fromF = Terms.valuation(f);
    int fromG = Terms.valuation(g);
    int offset = fromF + fromG;
    if (fromF == f.length || fromG == g.length || offset >= n) {
      return Terms.zeros(n);
    }
    BigFraction[] left = Terms.lowered(f, fromF, n - offset);
    BigFraction[] right = Terms.lowered(g, fromG, n - offset);
    int stride = Terms.stride(left, right);
    int length = Terms.multiples(stride, Math.min(n - offset, left.length + right.length - 1));
    Shape first = new Shape(Terms.compressed(left, stride));
    Shape second = new Shape(Terms.compressed(right, stride));
    BigFraction[] h =
        schoolbookCost(first, second, length)
                <= cutoffs.schoolbookBias() * imageCost(first, second, length)
            ? schoolbook(first, second, length)
            : MultiModular.solve((m, width) -> pose(first, second, m, width), length, cutoffs);
    return Terms.spread(h, stride, offset, n);
  }

  private static double schoolbookCost(Shape f, Shape g, int n) {
    boolean integral = f.denominatorBits == 1 && g.denominatorBits == 1;
    double words = f.words + g.words;
    double linear = integral ? INTEGER_PAIR + words : FRACTION_PAIR + FRACTION_WORD * words;
    double pairs = (double) f.support.length * g.support.length;
    double lookUps = (double) n * Math.min(f.support.length, g.support.length);
    return LOOK_UP * lookUps + pairs * (linear + WORD_PRODUCT * f.words * g.words);
  }

  private static double imageCost(Shape f, Shape g, int n) {
    double words = f.words + g.words;
    double term = TERM_RECOVERY + IMAGE_WORD * words + WORD_PRODUCT * words * words;
    return PRIME_SETUP * words + n * term;
  }

  private static BigFraction[] schoolbook(Shape f, Shape g, int n) {
    if (f.support.length > g.support.length) {
      return schoolbook(g, f, n);
    }
    if (f.support.length == 1) {
      return Termwise.scale(g.terms, f.terms[0]);
    }
    int bits = f.denominatorBits + g.denominatorBits;
    BinaryOperator<BigFraction> add = Termwise.adder(bits, f.terms, g.terms);
    int[] support = f.support;
    return Terms.generate(
        n,
        k -> {
          BigFraction sum = BigFraction.ZERO;
          for (int j = 0; j < support.length && support[j] <= k; j++) {
            BigFraction other = Terms.get(g.terms, k - support[j]);
            if (!Q.isZero(other)) {
              Interrupts.check();
              sum = add.apply(sum, Q.multiply(f.terms[support[j]], other));
            }
          }
          return sum;
        });
  }

  private static Problem pose(Shape f, Shape g, int n, int width) {
    Operand left = new Operand(Terms.trimmed(f.terms, n));
    if (Arrays.equals(f.terms, g.terms)) {
      return new Problem(
          List.of(left),
          (ring, inputs) -> ring.multiply(inputs[0], inputs[0], n),
          AdvanceBounds.product(left, left, n, width));
    }
    Operand right = new Operand(Terms.trimmed(g.terms, n));
    return new Problem(
        List.of(left, right),
        (ring, inputs) -> ring.multiply(inputs[0], inputs[1], n),
        AdvanceBounds.product(left, right, n, width));
  }
}
