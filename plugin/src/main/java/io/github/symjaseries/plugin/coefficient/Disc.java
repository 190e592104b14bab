package io.github.symjaseries.plugin.coefficient;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;

/**
 * A disc of the complex plane that holds a value. An infinite radius stands for a value that is
 * finite but unknown, and NaN for one that may be singular. Each operation widens its result by
 * more than its rounding error.
 */
public record Disc(Complex centre, double radius) {
  public static final Disc FINITE = new Disc(Complex.ZERO, Double.POSITIVE_INFINITY);
  public static final Disc SINGULAR = new Disc(Complex.ZERO, Double.NaN);
  private static final Disc ONE = new Disc(Complex.ONE, 0);

  private static final double ROUNDING = 1e-14;

  private static final Complex HALF = new Complex(0.5);
  private static final Complex MINUS_ONE = Complex.MINUS_ONE;

  /** Enclosures of functions of one argument, by formulas with the same singularities. */
  private static final Map<IExpr, UnaryOperator<Disc>> FUNCTIONS =
      Map.ofEntries(
          Map.entry(S.Log, Disc::log),
          Map.entry(S.Conjugate, z -> new Disc(z.centre.conjugate(), z.radius)),
          Map.entry(
              S.ArcCos,
              z ->
                  rotated(Disc::arcSinh, z)
                      .times(MINUS_ONE)
                      .plus(around(new Complex(Math.PI / 2), 0))),
          Map.entry(
              S.ArcCosh,
              z -> z.plus(z.plus(ONE).sqrt().times(z.plus(ONE.times(MINUS_ONE)).sqrt())).log()),
          Map.entry(S.Sinh, Disc::sinh),
          Map.entry(S.Cosh, Disc::cosh),
          Map.entry(S.Tanh, z -> sinh(z).times(cosh(z).reciprocal())),
          Map.entry(S.Sech, z -> cosh(z).reciprocal()),
          Map.entry(S.Sin, z -> rotated(Disc::sinh, z)),
          Map.entry(S.Cos, z -> cosh(z.times(Complex.I))),
          Map.entry(S.Tan, z -> rotated(w -> sinh(w).times(cosh(w).reciprocal()), z)),
          Map.entry(S.Sec, z -> cosh(z.times(Complex.I)).reciprocal()),
          Map.entry(S.ArcTanh, Disc::arcTanh),
          Map.entry(S.ArcTan, z -> rotated(Disc::arcTanh, z)),
          Map.entry(S.ArcSinh, Disc::arcSinh),
          Map.entry(S.ArcSin, z -> rotated(Disc::arcSinh, z)));

  /** A disc that holds an evaluated constant; a singular one unless the constant is elementary. */
  public static Disc of(IExpr constant) {
    if (constant instanceof IAST call) {
      return of(call, call.stream().map(Disc::of).toList());
    }
    if (constant instanceof INumber z) {
      Complex centre = new Complex(z.reDoubleValue(), z.imDoubleValue());
      return around(centre, constant.equals(F.C0) ? 0 : Double.MIN_NORMAL);
    }
    return constant.isPi() || constant.isE() ? around(new Complex(constant.evalf()), 0) : SINGULAR;
  }

  /** A disc that holds the values of a call whose arguments lie in these discs. */
  public static Disc of(IAST call, List<Disc> arguments) {
    if (call.isAST(S.Plus) || call.isAST(S.Times)) {
      boolean sum = call.isAST(S.Plus);
      return arguments.stream().reduce(sum ? Disc::plus : Disc::times).orElse(ONE);
    }
    if (call.isPower()) {
      Disc base = arguments.get(0);
      int n = call.exponent().isInteger() ? call.exponent().toIntDefault() : Integer.MIN_VALUE;
      if (n != Integer.MIN_VALUE) {
        return base.pow(n);
      }
      Disc log =
          call.base().isRational() && call.base().isNegative()
              ? base.times(MINUS_ONE).log().plus(around(new Complex(0, Math.PI), 0))
              : base.log();
      return log.times(arguments.get(1)).exp();
    }
    UnaryOperator<Disc> function = call.isAST1() ? FUNCTIONS.get(call.head()) : null;
    return function == null ? SINGULAR : function.apply(arguments.get(0));
  }

  public static Disc around(Complex centre, double radius) {
    if (Double.isNaN(radius)) {
      return SINGULAR;
    }
    double wider = radius + ROUNDING * (radius + centre.norm());
    return Double.isFinite(wider) ? new Disc(centre, wider) : FINITE;
  }

  public boolean isRegular() {
    return !Double.isNaN(radius);
  }

  /** The largest absolute value. */
  public double bound() {
    return centre.norm() + radius;
  }

  public Disc plus(Disc other) {
    return around(centre.add(other.centre), radius + other.radius);
  }

  public Disc times(Disc other) {
    if (isRegular() && other.isRegular()) {
      if (bound() == 0 || other.bound() == 0) {
        return new Disc(Complex.ZERO, 0);
      }
      if (equals(FINITE) || other.equals(FINITE)) {
        return FINITE;
      }
    }
    return around(
        centre.multiply(other.centre),
        centre.norm() * other.radius + radius * other.bound() + Double.MIN_NORMAL);
  }

  public Disc times(Complex factor) {
    return times(around(factor, 0));
  }

  private Disc reciprocal() {
    double size = centre.norm();
    return size > radius ? around(centre.reciprocal(), radius / size / (size - radius)) : SINGULAR;
  }

  private Disc exp() {
    Complex value = centre.exp();
    double spread = value.norm() * Math.expm1(radius + ROUNDING * centre.norm());
    return isRegular() && !Double.isFinite(spread)
        ? FINITE
        : around(value, spread + Double.MIN_NORMAL);
  }

  /** The principal logarithm, which is singular if the disc meets the cut. */
  private Disc log() {
    double clearance = centre.getReal() > 0 ? centre.norm() : Math.abs(centre.getImaginary());
    return clearance > radius
        ? around(centre.log(), ROUNDING - Math.log1p(-radius / centre.norm()))
        : SINGULAR;
  }

  private Disc pow(long n) {
    if (n <= 0) {
      return n == 0 ? ONE : pow(-n).reciprocal();
    }
    Disc even = n == 1 ? ONE : times(this).pow(n / 2);
    return n % 2 == 0 ? even : even.times(this);
  }

  private Disc sqrt() {
    return log().times(HALF).exp();
  }

  /** -I f(I z). */
  private static Disc rotated(UnaryOperator<Disc> f, Disc z) {
    return f.apply(z.times(Complex.I)).times(Complex.MINUS_I);
  }

  private static Disc sinh(Disc z) {
    return z.exp().plus(z.times(MINUS_ONE).exp().times(MINUS_ONE)).times(HALF);
  }

  private static Disc cosh(Disc z) {
    return z.exp().plus(z.times(MINUS_ONE).exp()).times(HALF);
  }

  private static Disc arcTanh(Disc z) {
    Disc below = ONE.plus(z.times(MINUS_ONE)).log();
    return ONE.plus(z).log().plus(below.times(MINUS_ONE)).times(HALF);
  }

  private static Disc arcSinh(Disc z) {
    return z.plus(ONE.plus(z.times(z)).sqrt()).log();
  }
}
