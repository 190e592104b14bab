package io.github.symjaseries.plugin.verify;

import io.github.symjaseries.core.error.InputTooShortException;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.host.Numbers;
import java.util.List;
import java.util.Optional;
import org.hipparchus.util.ArithmeticUtils;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * Two series, compared as far as both are known. Exponents are counted in units of 1/d.
 *
 * @param steps the distance between the exponents of each side
 * @param order the first exponent that is not known on both sides; for two polynomials, the first
 *     beyond their degrees
 * @param isEmpty whether no term and no exponent from 0 on was compared
 * @param mismatch the first exponent at which they differ
 */
public record Comparison(
    long d, List<Long> steps, long order, boolean isEmpty, Optional<Mismatch> mismatch) {
  /** The two coefficients at an exponent. */
  public record Mismatch(long exponent, IExpr left, IExpr right) {}

  /** Compares in time linear in the stored terms. */
  public static Comparison of(KnownTerms left, KnownTerms right, Equality equality) {
    long d = ArithmeticUtils.lcm((long) left.d(), (long) right.d());
    Cursor f = new Cursor(left, d);
    Cursor g = new Cursor(right, d);
    long order =
        left.isWhole() && right.isWhole()
            ? Math.max(left.reach(), right.reach()) * d + 1
            : Math.min(f.order(), g.order());
    boolean isEmpty = order <= Math.min(0, Math.min(f.exponent(), g.exponent()));
    IExpr previous = F.C0;
    for (long k; (k = Math.min(f.exponent(), g.exponent())) < order; ) {
      Interrupts.check();
      IExpr a = f.take(k);
      IExpr b = g.take(k);
      if (!equality.holds(a, b, previous)) {
        return new Comparison(
            d, List.of(f.step, g.step), order, false, Optional.of(new Mismatch(k, a, b)));
      }
      previous = Numbers.isZero(a) || Numbers.isZero(b) ? previous : a;
    }
    return new Comparison(d, List.of(f.step, g.step), order, isEmpty, Optional.empty());
  }

  /** An exponent as a number. */
  IRational exponent(long units) {
    return F.QQ(units, d).normalize();
  }

  /** The last exponent of either side below the given one. */
  private IRational before(long end) {
    return exponent(
        steps.stream().mapToLong(step -> Math.floorDiv(end - 1, step) * step).max().orElseThrow());
  }

  /** The exponent of the mismatch. */
  Optional<IRational> firstDifference() {
    return mismatch.map(first -> exponent(first.exponent));
  }

  /** The highest exponent through which they agree, unless the very first terms differ. */
  Optional<IRational> agreement() {
    long end = mismatch.map(Mismatch::exponent).orElse(order);
    return isEmpty || (mismatch.isPresent() && end <= 0)
        ? Optional.empty()
        : Optional.of(before(end));
  }

  /**
   * The value of {@code SeriesCompare}.
   *
   * @throws InputTooShortException if nothing was compared
   */
  public IExpr toAssociation(Frame frame) {
    if (isEmpty) {
      throw new InputTooShortException("no term is known on both sides, so none was compared");
    }
    Report report =
        new Report().put("Equal", F.booleSymbol(mismatch.isEmpty())).put("Order", before(order));
    mismatch.ifPresent(
        first ->
            report
                .put("Exponent", exponent(first.exponent))
                .put("Left", frame.fromCoefficient(first.left))
                .put("Right", frame.fromCoefficient(first.right)));
    return report.toAssociation();
  }

  /** Walks the stored terms of a series, in a finer unit than its own. */
  private static final class Cursor {
    private final KnownTerms terms;
    private final long step;
    private int index;

    Cursor(KnownTerms terms, long d) {
      this.terms = terms;
      this.step = d / terms.d();
    }

    long order() {
      return terms.isWhole() ? Long.MAX_VALUE : terms.order() * step;
    }

    long exponent() {
      return index < terms.count() ? (terms.start() + index) * step : Long.MAX_VALUE;
    }

    IExpr take(long exponent) {
      return exponent == exponent() ? terms.term().apply(index++) : F.C0;
    }
  }
}
