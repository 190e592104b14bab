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
  private Product() {}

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
    Multiplicand first = new Multiplicand(Terms.compressed(left, stride));
    Multiplicand second = new Multiplicand(Terms.compressed(right, stride));
    BigFraction[] h =
        first.schoolbookCost(second, length)
                <= cutoffs.schoolbookBias() * first.imageCost(second, length)
            ? schoolbook(first, second, length)
            : MultiModular.solve((m, width) -> pose(first, second, m, width), length, cutoffs);
    return Terms.spread(h, stride, offset, n);
  }

  private static BigFraction[] schoolbook(Multiplicand f, Multiplicand g, int n) {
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

  private static Problem pose(Multiplicand f, Multiplicand g, int n, int width) {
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
