package io.github.symjaseries.core.exact;

import static io.github.symjaseries.core.exact.Rationals.Q;

import io.github.symjaseries.core.exact.bound.AdvanceBounds;
import io.github.symjaseries.core.exact.bound.Operand;
import java.util.List;
import org.hipparchus.fraction.BigFraction;

/** Composition and reversion, from images and a bound in advance. Each method returns n terms. */
final class Composition {
  private Composition() {}

  /** f(g), where g(0) = 0. The denominator of g's leading term moves into f. */
  static BigFraction[] compose(BigFraction[] f, BigFraction[] g, int n, Cutoffs cutoffs) {
    BigFraction[] inner = Terms.trimmed(g, n);
    int valuation = Terms.valuation(inner);
    BigFraction[] outer = Terms.trimmed(f, inner.length == 0 ? 1 : Terms.multiples(valuation, n));
    if (outer.length <= 1) {
      return Terms.slice(outer, 0, n);
    }
    if (valuation == inner.length - 1) {
      return Terms.spread(Termwise.dilate(outer, inner[valuation]), valuation, 0, n);
    }
    int stride = Terms.stride(inner);
    BigFraction denominator = Fractions.of(inner[valuation].getDenominator());
    BigFraction[] dilated = Termwise.dilate(outer, Q.reciprocal(denominator));
    BigFraction[] scaled = Termwise.scale(Terms.compressed(inner, stride), denominator);
    long degree = (long) (dilated.length - 1) * (scaled.length - 1);
    BigFraction[] h =
        MultiModular.solve(
            (length, width) -> composition(dilated, scaled, valuation / stride, length),
            (int) Math.min(degree + 1, Terms.multiples(stride, n)),
            cutoffs);
    return Terms.spread(h, stride, 0, n);
  }

  private static Problem composition(BigFraction[] f, BigFraction[] g, int valuation, int n) {
    Operand outer = new Operand(Terms.trimmed(f, Terms.multiples(valuation, n)));
    Operand unit = new Operand(Terms.lowered(g, valuation, Math.max(1, n - valuation)));
    return new Problem(
        List.of(outer, unit),
        (ring, inputs) -> ring.compose(inputs[0], raised(inputs[1], valuation), n),
        AdvanceBounds.composition(outer, valuation, unit, n));
  }

  /** The reverse of f = c x u with u(0) = 1, which is the reverse of x u at x/c. */
  static BigFraction[] revert(BigFraction[] f, int n, Cutoffs cutoffs) {
    if (n < 2) {
      return Terms.zeros(n);
    }
    BigFraction reciprocal = Q.reciprocal(Terms.get(f, 1));
    BigFraction[] unit = Termwise.scale(Terms.lowered(f, 1, n - 1), reciprocal);
    BigFraction[] g =
        MultiModular.solve(
            (length, width) -> reversion(unit, length), unit.length == 1 ? 2 : n, cutoffs);
    return Terms.slice(Termwise.dilate(g, reciprocal), 0, n);
  }

  private static Problem reversion(BigFraction[] u, int n) {
    Operand unit = new Operand(Terms.trimmed(u, Math.max(1, n - 1)));
    return new Problem(
        List.of(unit),
        (ring, inputs) -> ring.revert(raised(inputs[0], 1), n),
        AdvanceBounds.reversion(unit, n));
  }

  /** x^v u. */
  private static long[] raised(long[] u, int v) {
    long[] raised = new long[v + u.length];
    System.arraycopy(u, 0, raised, v, u.length);
    return raised;
  }
}
