package io.github.symjaseries.plugin.stress;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IComplex;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IFraction;
import org.matheclipse.core.interfaces.IRational;

/**
 * The principal value of a parsed expression, from Apfloat alone: nothing is evaluated by Symja or
 * by the plugin. A part that is lost in the rounding error is set to zero, so that a value on a cut
 * stays on it.
 */
final class PreciseValue {
  static final int DIGITS = 400;

  /** A sum or a part that is this many digits below its operands or its value is rounding error. */
  private static final int NOISE = 340;

  /** The exponential of a number with more digits than this is not taken. */
  private static final int MAX_SCALE = 3;

  private static final int SQUARINGS = 50;
  private static final int TAYLOR_TERMS = 32;

  private static final Apcomplex ONE = number(1);
  private static final Apcomplex TWO = number(2);
  private static final Apcomplex I = new Apcomplex(Apfloat.ZERO, ONE.real());
  private static final Apcomplex SHRINK = ONE.divide(number(1L << SQUARINGS));
  private static final Apfloat PI = ApfloatMath.pi(DIGITS);

  private static final Map<IExpr, IExpr> OF_RECIPROCAL =
      Map.of(
          S.ArcCsc, S.ArcSin, S.ArcSec, S.ArcCos, S.ArcCot, S.ArcTan, S.ArcCsch, S.ArcSinh,
          S.ArcSech, S.ArcCosh, S.ArcCoth, S.ArcTanh);
  private static final Map<IExpr, IExpr> RECIPROCAL_OF =
      Map.of(
          S.Csc, S.Sin, S.Sec, S.Cos, S.Cot, S.Tan, S.Csch, S.Sinh, S.Sech, S.Cosh, S.Coth, S.Tanh);

  /** Each f(z) that is -I g(I z), with its g. */
  private static final Map<IExpr, IExpr> ROTATED =
      Map.of(S.Sin, S.Sinh, S.Tan, S.Tanh, S.ArcSin, S.ArcSinh, S.ArcTan, S.ArcTanh);

  private static final Map<IExpr, UnaryOperator<Apcomplex>> FUNCTIONS =
      Map.ofEntries(
          Map.entry(S.Exp, PreciseValue::exponential),
          Map.entry(S.Log, PreciseValue::log),
          Map.entry(S.Sqrt, PreciseValue::sqrt),
          Map.entry(S.Conjugate, Apcomplex::conj),
          Map.entry(S.ProductLog, ApcomplexMath::w),
          Map.entry(S.Sinh, z -> add(exponential(z), exponential(z.negate()).negate()).divide(TWO)),
          Map.entry(S.Cosh, z -> add(exponential(z), exponential(z.negate())).divide(TWO)),
          Map.entry(S.Cos, z -> apply(S.Cosh, I.multiply(z))),
          Map.entry(S.Tanh, z -> apply(S.Sinh, z).divide(apply(S.Cosh, z))),
          Map.entry(S.ArcSinh, z -> log(add(z, sqrt(add(ONE, z.multiply(z)))))),
          Map.entry(S.ArcCos, z -> add(PI.divide(TWO), apply(S.ArcSin, z).negate())),
          Map.entry(
              S.ArcCosh, z -> log(add(z, sqrt(add(z, ONE)).multiply(sqrt(add(z, ONE.negate())))))),
          Map.entry(
              S.ArcTanh,
              z -> add(log(add(ONE, z)), log(add(ONE, z.negate())).negate()).divide(TWO)));

  private final Map<IExpr, Apcomplex> symbols;
  private final Map<IExpr, Apcomplex> calls = new HashMap<>();

  /** For these values of the variable and the parameters. */
  PreciseValue(Map<IExpr, Apcomplex> symbols) {
    this.symbols = symbols;
  }

  /**
   * The value.
   *
   * @throws ArithmeticException if there is none
   * @throws UnsupportedOperationException for a head or a leaf that is not known here, or a huge
   *     value
   */
  Apcomplex of(IExpr expr) {
    if (expr instanceof IAST call) {
      if (!calls.containsKey(call)) {
        calls.put(call, clean(ofCall(call)));
      }
      return calls.get(call);
    }
    if (expr instanceof IRational q) {
      return new Apfloat(q.toBigNumerator(), DIGITS)
          .divide(new Apfloat(q.toBigDenominator(), DIGITS));
    }
    if (expr instanceof IComplex z) {
      return new Apcomplex(of(z.re()).real(), of(z.im()).real());
    }
    if (expr.equals(S.E) || expr.equals(S.Pi) || expr.equals(S.I)) {
      return expr.equals(S.E) ? exponential(ONE) : expr.equals(S.Pi) ? PI : I;
    }
    return known(symbols, expr);
  }

  private Apcomplex ofCall(IAST call) {
    if (call.isAST(S.ComposeSeries, 3)) {
      Map<IExpr, Apcomplex> moved = new HashMap<>(symbols);
      moved.put(F.symbol("x"), of(call.arg2()));
      return new PreciseValue(moved).of(call.arg1());
    }
    List<Apcomplex> parts = call.stream().map(this::of).toList();
    if (call.isAST(S.Plus) || call.isAST(S.Times)) {
      return parts.stream()
          .reduce(call.isAST(S.Plus) ? PreciseValue::add : Apcomplex::multiply)
          .orElseThrow();
    }
    if (call.isAST(S.Power, 3)
        && call.arg2() instanceof IFraction r
        && r.toBigDenominator().intValue() == 2) {
      return ApcomplexMath.pow(sqrt(parts.get(0)), r.toBigNumerator().longValue());
    }
    if (call.isAST(S.Power, 3)) {
      return call.arg2().isInteger() && call.arg2().toIntDefault() != Integer.MIN_VALUE
          ? ApcomplexMath.pow(parts.get(0), call.arg2().toIntDefault())
          : power(parts.get(0), parts.get(1));
    }
    if (call.isAST(S.ArcTan, 3)) {
      Apcomplex x = parts.get(0);
      Apcomplex y = parts.get(1);
      Apcomplex radius = sqrt(add(x.multiply(x), y.multiply(y)));
      return log(add(x, I.multiply(y)).divide(radius)).divide(I);
    }
    if (call.isAST(S.ProductLog, 3)) {
      return clean(ApcomplexMath.w(parts.get(1), call.arg1().toIntDefault()));
    }
    if (!call.isAST1()) {
      throw new UnsupportedOperationException(call.toString());
    }
    return apply(call.head(), parts.get(0));
  }

  private static Apcomplex apply(IExpr head, Apcomplex z) {
    if (OF_RECIPROCAL.containsKey(head)) {
      return apply(OF_RECIPROCAL.get(head), ONE.divide(z));
    }
    if (RECIPROCAL_OF.containsKey(head)) {
      return ONE.divide(apply(RECIPROCAL_OF.get(head), z));
    }
    return ROTATED.containsKey(head)
        ? apply(ROTATED.get(head), I.multiply(z)).divide(I)
        : clean(known(FUNCTIONS, head).apply(clean(z)));
  }

  private static <T> T known(Map<IExpr, T> table, IExpr key) {
    if (!table.containsKey(key)) {
      throw new UnsupportedOperationException(key.toString());
    }
    return table.get(key);
  }

  static Apcomplex power(Apcomplex base, Apcomplex exponent) {
    return isZero(base) && exponent.real().signum() > 0
        ? base
        : exponential(clean(exponent.multiply(log(base))));
  }

  /** By Taylor's series and squaring, which at this length is many times faster than Apfloat's. */
  private static Apcomplex exponential(Apcomplex z) {
    if (!isZero(z) && z.scale() > MAX_SCALE) {
      throw new UnsupportedOperationException("too large");
    }
    Apcomplex small = z.multiply(SHRINK);
    Apcomplex sum = Apcomplex.ZERO;
    for (int k = TAYLOR_TERMS; k > 0; k--) {
      sum = clean(sum.add(ONE).multiply(small).divide(number(k)));
    }
    sum = sum.add(ONE);
    for (int k = 0; k < SQUARINGS; k++) {
      sum = clean(sum.multiply(sum));
    }
    return sum;
  }

  private static Apcomplex sqrt(Apcomplex z) {
    return clean(ApcomplexMath.sqrt(clean(z)));
  }

  private static Apcomplex log(Apcomplex z) {
    Apcomplex log = isZero(add(z, ONE.negate())) ? Apcomplex.ZERO : ApcomplexMath.log(clean(z));
    return new Apcomplex(beside(log.real(), 0), beside(log.imag(), 0));
  }

  static Apcomplex add(Apcomplex a, Apcomplex b) {
    long scale = Math.max(a.scale(), b.scale());
    return new Apcomplex(
        beside(a.real().add(b.real()), scale), beside(a.imag().add(b.imag()), scale));
  }

  private static Apcomplex clean(Apcomplex z) {
    return new Apcomplex(beside(z.real(), z.scale()), beside(z.imag(), z.scale()));
  }

  private static Apfloat beside(Apfloat part, long scale) {
    return part.signum() == 0 || part.scale() < scale - NOISE
        ? Apfloat.ZERO
        : part.precision(DIGITS);
  }

  static boolean isZero(Apcomplex z) {
    return z.real().signum() == 0 && z.imag().signum() == 0;
  }

  static Apfloat number(long value) {
    return new Apfloat(value, DIGITS);
  }
}
