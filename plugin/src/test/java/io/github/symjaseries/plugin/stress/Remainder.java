package io.github.symjaseries.plugin.stress;

import java.util.Map;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** Checks a series against its function: the remainder must shrink as the O term says. */
final class Remainder {
  /** The series is compared at the distances 10^-this from the point, and at its square root. */
  private static final int NEAR = 20;

  /**
   * A remainder below 10^-this may be rounding error, as that of Log[Cos[x^7]] is. It is then
   * measured farther out.
   */
  private static final int DOUBTFUL = 100;

  /** A remainder below 10^-this is taken for rounding error. */
  private static final int NEGLIGIBLE = 250;

  private Remainder() {}

  /** The value of a parsed expression in x, at the nearer of the two distances from a point. */
  static Apcomplex valueNear(IExpr function, IExpr point) {
    return at(point, NEAR).of(function);
  }

  /**
   * Whether the series is that of the function. Over x^order, the remainder of a right series grows
   * only by powers of log x, and that of a wrong one by a power x^(-1/d) at least.
   */
  static boolean shrinks(IExpr function, ASTSeriesData series) {
    boolean doubtful = size(function, series, NEAR) < -DOUBTFUL;
    int near = doubtful ? NEAR / 2 : NEAR;
    double d = series.get(6).evalf();
    double nearer = size(function, series, near);
    double fall = size(function, series, near / 2) - nearer;
    return nearer < -NEGLIGIBLE || fall > near / 2.0 * (series.get(5).evalf() - 0.75) / d;
  }

  /** The decimal logarithm of the remainder at x = 10^-digits. */
  private static double size(IExpr function, ASTSeriesData series, int digits) {
    PreciseValue values = at(series.get(2), digits);
    int d = series.get(6).toIntDefault();
    Apfloat root = ApfloatMath.root(distance(digits), d);
    Apcomplex remainder = values.of(function);
    int exponent = series.get(4).toIntDefault();
    for (IExpr term : (IAST) series.get(3)) {
      Apcomplex value = values.of(term).multiply(ApfloatMath.pow(root, exponent++));
      remainder = PreciseValue.add(remainder, value.negate());
    }
    if (PreciseValue.isZero(remainder)) {
      return Double.NEGATIVE_INFINITY;
    }
    double size = ApfloatMath.log(ApcomplexMath.abs(remainder).precision(20)).doubleValue();
    return size / Math.log(10);
  }

  /** The parameter a is 3/7. */
  private static PreciseValue at(IExpr point, int digits) {
    Apcomplex x = new PreciseValue(Map.of()).of(point).add(distance(digits));
    Apcomplex a = PreciseValue.number(3).divide(PreciseValue.number(7));
    return new PreciseValue(Map.of(F.symbol("x"), x, F.symbol("a"), a));
  }

  private static Apfloat distance(int digits) {
    return ApfloatMath.scale(PreciseValue.number(1), -digits);
  }
}
