package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.error.InputTooShortException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.coefficient.ComplexParts;
import io.github.symjaseries.plugin.coefficient.ComplexParts.Sign;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.convert.Result;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Where a series lies for x just above 0: above the real axis, on it, or below it.
 *
 * <p>The first term that is not real decides, however far beyond the order it is. A series is on
 * the axis if it is real by its form, or if all the terms that its input determines are real. The
 * unknown of an equation has further terms, so its first terms never show that.
 */
public enum Side {
  BELOW,
  ALONG,
  ABOVE;

  /** Through how many real terms, beyond the exponents that were written, the search goes. */
  private static final int SEARCH_DEPTH = 32;

  private static final int MAX_SEARCH = 1 << 12;

  /** The side of f, which is found exactly and once. Throws if it cannot be decided. */
  public static Side of(Node f) {
    if (f.side == null) {
      f.side = Axis.of(f) == Axis.REAL ? ALONG : Lead.examine(f, terms -> search(f, terms));
    }
    return f.side;
  }

  /** Whether f is real by its form. */
  public static boolean isReal(Node f) {
    return Axis.of(f) == Axis.REAL;
  }

  private static Side search(Node f, Result<?, ?> terms) {
    Series<?> series = terms.series();
    boolean open = Nodes.holdsUnknown(f);
    for (long k = series.valuation(); k < series.end(); k++) {
      Interrupts.check();
      IExpr term = Lead.term(terms, k);
      Sign sign = Lead.sign(ComplexParts.IMAGINARY, term);
      if (sign.isStrict()) {
        return sign == Sign.POSITIVE ? ABOVE : BELOW;
      }
      if (open && !ComplexParts.hasValue(term)) {
        throw notDetermined();
      }
      if (sign == Sign.UNKNOWN) {
        throw new UnsupportedInputException(
            "the side of a branch cut depends on the sign of the imaginary part of "
                + Excerpt.of(term));
      }
    }
    if (!series.order().provisional()) {
      if (open && !series.order().isExact()) {
        throw notDetermined();
      }
      return ALONG;
    }
    if (series.wholeOrder() > decidingOrder(f)) {
      return ALONG;
    }
    if (series.wholeOrder() > Math.min(MAX_SEARCH, SEARCH_DEPTH + f.span())) {
      throw new UnsupportedInputException(
          "a series that starts on a branch cut stays on it below the exponent %d, and is not shown to stay there"
              .formatted(series.wholeOrder()));
    }
    throw series.tooShort("the side of a branch cut is not found");
  }

  /**
   * The imaginary part of p/q has a numerator whose degree is at most those of p and q together.
   */
  private static double decidingOrder(Node f) {
    return RationalFunction.of(f)
        .map(form -> form.numerator().degree() + form.denominator().degree())
        .orElse(Node.NO_POLYNOMIAL);
  }

  private static InputTooShortException notDetermined() {
    return new InputTooShortException(
        "the first terms of the unknown do not determine the side of a branch cut");
  }
}
