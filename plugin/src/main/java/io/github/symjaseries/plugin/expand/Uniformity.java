package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.coefficient.Constants;
import io.github.symjaseries.plugin.coefficient.Disc;
import io.github.symjaseries.plugin.host.Numbers;
import io.github.symjaseries.plugin.special.FunctionCuts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.complex.Complex;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Shows that the series of an integrand in x holds uniformly for t in a finite range, so that it
 * may be integrated term by term.
 *
 * <p>That is so for the product of a weight that is free of x and absolutely integrable, and a
 * factor in which no function of x meets a pole or a cut for x = x0 and any t. The second is shown
 * by covering the range with discs.
 */
final class Uniformity {
  /** How often a piece of the range is halved before the proof is given up. */
  private static final int MAX_DEPTH = 14;

  private final ISymbol t;
  private final IExpr from;
  private final IExpr to;
  private final Reader reader;
  private final Map<IExpr, Disc> constants = new HashMap<>();

  /** For the straight path between two evaluated constants. */
  Uniformity(ISymbol t, IExpr from, IExpr to, Reader reader) {
    this.t = t;
    this.from = from;
    this.to = to;
    this.reader = reader;
  }

  /** Whether the proof succeeds for a weight times a factor that shows each t openly. */
  boolean holdsFor(IExpr weight, IExpr factor) {
    if (from.isDirectedInfinity() || to.isDirectedInfinity() || !isRegular(factor, 0, 1, 0)) {
      return false;
    }
    if (isRegular(weight, 0, 1, 0)) {
      return true;
    }
    IExpr bound = weight;
    for (IExpr end : List.of(from, to)) {
      // As in Sin[x t]/t, a zero of the factor for all x makes up for a pole of the weight.
      if (isAnalyticInT(factor) && Numbers.isZero(Constants.quietly(F.subs(factor, t, end)))) {
        bound = F.Times(bound, F.Subtract(t, end));
      }
    }
    return Quadrature.of(bound, t, from, to).isPresent();
  }

  /** For a regular expression: whether it has no root of t alone, which may branch on the range. */
  private boolean isAnalyticInT(IExpr expr) {
    return !reader.definitions().mentionsSeries(expr)
        && expr.isFree(
            part ->
                part.isPower()
                    && !part.exponent().isInteger()
                    && !part.base().isFree(t)
                    && !reader.varies(part),
            false);
  }

  /** Whether the expression is regular on the piece of the range between two fractions of it. */
  private boolean isRegular(IExpr expr, double low, double high, int depth) {
    Interrupts.check();
    double middle = (low + high) / 2;
    Disc length = constant(to).plus(constant(from).times(Complex.MINUS_ONE));
    Disc piece = constant(from).plus(length.times(Disc.around(new Complex(middle), middle - low)));
    return enclose(expr, piece).isRegular()
        || (depth < MAX_DEPTH
            && isRegular(expr, low, middle, depth + 1)
            && isRegular(expr, middle, high, depth + 1));
  }

  private Disc enclose(IExpr expr, Disc piece) {
    if (expr.isFree(t)) {
      return constant(expr);
    }
    if (!(expr instanceof IAST call)) {
      return piece;
    }
    List<Disc> parts = call.stream().map(part -> enclose(part, piece)).toList();
    Disc value = Disc.of(call, parts);
    if (value.isRegular() || !parts.stream().allMatch(Disc::isRegular)) {
      return value;
    }
    // A positive power that is free of x need only be bounded, so it may meet its branch point.
    if (call.isPower()
        && !reader.varies(call)
        && call.exponent().isRational()
        && call.exponent().isPositive()) {
      return Disc.around(Complex.ZERO, Math.pow(parts.get(0).bound(), call.exponent().evalf()));
    }
    return FunctionCuts.isEntire(call) && call.most().isFree(t) ? Disc.FINITE : Disc.SINGULAR;
  }

  /** The value at x0 of a part that is free of t. */
  private Disc constant(IExpr expr) {
    return constants.computeIfAbsent(
        expr,
        e -> Reader.valueAtPoint(reader.read(e)).map(Uniformity::around).orElse(Disc.SINGULAR));
  }

  private static Disc around(IExpr value) {
    Disc disc = Disc.of(value);
    return disc.isRegular() ? disc : Disc.FINITE;
  }
}
