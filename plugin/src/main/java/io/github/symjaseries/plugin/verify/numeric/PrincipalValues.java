package io.github.symjaseries.plugin.verify.numeric;

import io.github.symjaseries.plugin.host.Symbols;
import io.github.symjaseries.plugin.verify.NoOpinionException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apfloat.Apfloat;
import org.apfloat.FixedPrecisionApfloatHelper;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The principal values of Symja's functions at high precision. The elementary ones are written in
 * the exponential, the logarithm and the square root, which fixes their values on the cuts too.
 */
final class PrincipalValues {
  /** The decimal logarithm of the radius within which a series of radius 1 is summed. */
  private static final double WELL_INSIDE = Math.log10(0.75);

  /** A head is known by its name, since some are built in only in later versions of Symja. */
  private record Signature(String name, int arity) {
    Signature(IExpr head, int arity) {
      this(head instanceof ISymbol symbol ? symbol.getSymbolName() : "", arity);
    }
  }

  private static final Map<Signature, Function<List<Approximation>, Approximation>> TABLE =
      new HashMap<>();

  private static final Map<IExpr, UnaryOperator<Approximation>> CONSTANTS =
      Map.of(
          S.E, Approximation::exp,
          S.I, Approximation::timesI,
          S.Pi, Approximation::pi,
          S.Degree, one -> one.pi().times(1, 180),
          S.EulerGamma, PrincipalValues::eulerGamma,
          S.GoldenRatio, one -> one.times(5, 1).sqrt().plus(1).times(1, 2),
          S.Catalan,
              one -> of(S.Zeta, one.plus(1), one.times(1, 4)).minus(square(one.pi())).times(1, 8));

  static {
    unary(S.Sqrt, Approximation::sqrt);
    unary(S.Exp, Approximation::exp);
    unary(S.Log, Approximation::log);
    binary(S.Log, (b, z) -> z.log().over(b.log()));
    withReciprocal(S.Sinh, S.Csch, PrincipalValues::sinh);
    withReciprocal(S.Cosh, S.Sech, PrincipalValues::cosh);
    withReciprocal(S.Tanh, S.Coth, PrincipalValues::tanh);
    withReciprocal(S.Sin, S.Csc, turned(PrincipalValues::sinh));
    withReciprocal(S.Cos, S.Sec, z -> cosh(z.timesI()));
    withReciprocal(S.Tan, S.Cot, turned(PrincipalValues::tanh));
    ofReciprocal(S.ArcSinh, S.ArcCsch, PrincipalValues::arcSinh);
    ofReciprocal(
        S.ArcCosh, S.ArcSech, z -> z.plus(1).sqrt().times(z.plus(-1).sqrt()).plus(z).log());
    ofReciprocal(S.ArcTanh, S.ArcCoth, PrincipalValues::arcTanh);
    ofReciprocal(S.ArcSin, S.ArcCsc, turned(PrincipalValues::arcSinh));
    ofReciprocal(S.ArcCos, S.ArcSec, z -> z.pi().times(1, 2).minus(of(S.ArcSin, z)));
    ofReciprocal(S.ArcTan, S.ArcCot, turned(PrincipalValues::arcTanh));
    binary(
        S.ArcTan,
        (x, y) ->
            x.plus(y.timesI())
                .over(square(x).plus(square(y)).sqrt())
                .log()
                .timesI()
                .negate()
                .onAxis());
    unary(S.Sinc, z -> of(S.Sin, z).over(z));
    unary(S.LogisticSigmoid, z -> z.negate().exp().plus(1).power(-1));
    unary(S.Gudermannian, z -> of(S.ArcTan, tanh(z.times(1, 2))).times(2, 1));
    unary(S.CubeRoot, z -> of(S.Surd, z, z.number(3, 1)));
    binary(S.Surd, PrincipalValues::surd);

    primitive(S.ProductLog, 1, (at, z) -> at.w(z.get(0)));
    primitive(S.Gamma, 1, (at, z) -> at.gamma(z.get(0)));
    primitive(S.Gamma, 2, (at, z) -> at.gamma(z.get(0), z.get(1)));
    primitive(S.LogGamma, 1, (at, z) -> at.logGamma(z.get(0)));
    unary(S.Zeta, s -> of(S.Zeta, s, s.number(1, 1)));
    binary(S.Zeta, (s, a) -> new ZetaValues(s).hurwitz(s, a));
    unary(S.PolyGamma, z -> new ZetaValues(z).polyGamma(0, z));
    binary(S.PolyGamma, (k, z) -> new ZetaValues(z).polyGamma(natural(k), z));
    unary(S.HarmonicNumber, z -> of(S.PolyGamma, z.plus(1)).plus(eulerGamma(z)));
    unary(S.Factorial, z -> of(S.Gamma, z.plus(1)));
    binary(S.Pochhammer, (a, k) -> of(S.Gamma, a.plus(k)).over(of(S.Gamma, a)));
    binary(S.Binomial, (a, k) -> of(S.Pochhammer, a.minus(k).plus(1), k).over(of(S.Factorial, k)));

    binary(S.Beta, (a, b) -> of(S.Gamma, a).over(of(S.Pochhammer, b, a)));
    unary(S.CatalanNumber, z -> of(S.Binomial, z.times(2, 1), z).over(z.plus(1)));
    unary(S.Erf, z -> z.over(z.pi().sqrt()).times(2, 1).times(halves(square(z).negate(), 1, 1, 3)));
    unary(S.Erfi, turned(z -> of(S.Erf, z)));
    unary(S.Erfc, z -> of(S.Erf, z).negate().plus(1));
    unary(S.FresnelC, z -> fresnel(z, 0));
    unary(S.FresnelS, z -> fresnel(z, 1).times(z.pi()).times(square(z)).times(1, 6));
    unary(S.AiryAi, z -> airy(z, 0).minus(airy(z, 1)));
    unary(S.AiryBi, z -> airy(z, 0).plus(airy(z, 1)).times(z.number(3, 1).sqrt()));
    unary(S.InverseErf, PrincipalValues::inverseErf);
    unary(S.SinhIntegral, z -> z.times(halves(square(z).times(1, 4), 1, 1, 3, 3)));
    unary(S.SinIntegral, turned(z -> of(S.SinhIntegral, z)));
    unary(S.CoshIntegral, z -> cosineIntegral(z, square(z).times(1, 4)));
    unary(S.CosIntegral, z -> cosineIntegral(z, square(z).times(-1, 4)));
    unary(S.ExpIntegralEi, PrincipalValues::exponentialIntegral);
    unary(S.LogIntegral, z -> exponentialIntegral(z.log()));
    unary(S.EllipticK, m -> m.pi().times(1, 2).times(halves(m, 2, 1, 1, 2)));
    unary(S.EllipticE, m -> m.pi().times(1, 2).times(halves(m, 2, -1, 1, 2)));
    binary(S.BesselI, (v, z) -> bessel(v, z, 1));
    binary(S.BesselJ, (v, z) -> bessel(v, z, -1));
    binary(S.BesselK, PrincipalValues::besselK);
    binary(S.PolyLog, PrincipalValues::polyLog);
    hypergeometric("Hypergeometric0F1", 0);
    hypergeometric("Hypergeometric1F1", 1);
    hypergeometric("Hypergeometric2F1", 2);
  }

  private PrincipalValues() {}

  /** Whether a call is of one of Symja's functions, and not of an undefined one. */
  static boolean isBuiltIn(IAST call) {
    return call.head().isBuiltInSymbol()
        || TABLE.containsKey(new Signature(call.head(), call.argSize()));
  }

  /**
   * The value of one of Symja's functions. There is none without an entry here: Symja's own values
   * are wrong on some cuts, and some take minutes that no interrupt shortens.
   */
  static Approximation of(IExpr head, List<Approximation> arguments) {
    var function = TABLE.get(new Signature(head, arguments.size()));
    if (function == null) {
      throw new NoOpinionException();
    }
    return function.apply(arguments);
  }

  private static Approximation of(IExpr head, Approximation... arguments) {
    return of(head, List.of(arguments));
  }

  /** A named constant, at the precision of the given number 1. */
  static Approximation constant(IExpr name, Approximation one) {
    UnaryOperator<Approximation> constant = CONSTANTS.get(name);
    if (constant == null) {
      throw new NoOpinionException();
    }
    return constant.apply(one);
  }

  private static void unary(IExpr head, UnaryOperator<Approximation> f) {
    TABLE.put(new Signature(head, 1), z -> f.apply(z.get(0)));
  }

  private static void binary(IExpr head, BinaryOperator<Approximation> f) {
    TABLE.put(new Signature(head, 2), z -> f.apply(z.get(0), z.get(1)));
  }

  private static void primitive(IExpr head, int arity, Approximation.Primitive f) {
    TABLE.put(new Signature(head, arity), z -> Approximation.apply(f, z, 1));
  }

  private static void withReciprocal(IExpr head, IExpr other, UnaryOperator<Approximation> f) {
    unary(head, f);
    unary(other, z -> f.apply(z).power(-1));
  }

  private static void ofReciprocal(IExpr head, IExpr other, UnaryOperator<Approximation> f) {
    unary(head, f);
    unary(other, z -> f.apply(z.power(-1)));
  }

  /** From f(z) to f(i z)/i, as from sinh to sin. */
  private static UnaryOperator<Approximation> turned(UnaryOperator<Approximation> f) {
    return z -> f.apply(z.timesI()).timesI().negate().onAxis();
  }

  private static Approximation square(Approximation z) {
    return z.times(z);
  }

  private static Approximation sinh(Approximation z) {
    Approximation e = z.exp();
    return e.minus(e.power(-1)).times(1, 2);
  }

  private static Approximation cosh(Approximation z) {
    Approximation e = z.exp();
    return e.plus(e.power(-1)).times(1, 2).onAxis();
  }

  private static Approximation tanh(Approximation z) {
    Approximation e = square(z.exp());
    return e.plus(-1).over(e.plus(1));
  }

  private static Approximation arcSinh(Approximation z) {
    return square(z).plus(1).sqrt().plus(z).log();
  }

  private static Approximation arcTanh(Approximation z) {
    return z.plus(1).log().minus(z.negate().plus(1).log()).times(1, 2);
  }

  private static Approximation surd(Approximation z, Approximation k) {
    return z.fine().real().signum() < 0 ? surd(z.negate(), k).negate() : z.power(k.power(-1));
  }

  private static long natural(Approximation k) {
    return k.integer().filter(value -> value >= 0).orElseThrow(NoOpinionException::new);
  }

  /** By Newton's method from 0. */
  private static Approximation inverseErf(Approximation y) {
    NoOpinionException.unless(y.size() < 0);
    Approximation slope = y.pi().sqrt().times(1, 2);
    Approximation w = y.times(slope);
    for (long right = 1; right < y.digits() << 8; right *= 2) {
      w = w.minus(of(S.Erf, w).minus(y).times(slope).times(square(w).exp()));
    }
    return w;
  }

  /** z 1F2(a; b, a + 1; -(pi z^2/4)^2), with a = 1/4 and b = 1/2, or with a = 3/4 and b = 3/2. */
  private static Approximation fresnel(Approximation z, int odd) {
    Approximation a = z.number(1 + 2L * odd, 4);
    Approximation w = square(z.pi().times(square(z)).times(1, 4)).negate();
    return z.times(hypergeometric(List.of(a), List.of(a.times(2, 1), a.plus(1)), w, false));
  }

  /** z^k 0F1((2 + 2k)/3; z^3/9)/(3^c Gamma(c)) with c = (2 - k)/3, for k = 0 or 1. */
  private static Approximation airy(Approximation z, int k) {
    Approximation c = z.number(2L - k, 3);
    Approximation sum =
        hypergeometric(List.of(), List.of(z.number(2 + 2L * k, 3)), z.power(3).times(1, 9), false);
    return (k == 0 ? sum : sum.times(z)).over(z.number(3, 1).power(c).times(of(S.Gamma, c)));
  }

  private static Approximation eulerGamma(Approximation z) {
    return Approximation.of(FixedPrecisionApfloatHelper::euler, z.digits());
  }

  private static Approximation cosineIntegral(Approximation z, Approximation w) {
    return eulerGamma(z).plus(z.log()).plus(w.times(halves(w, 2, 2, 2, 4, 4, 3)));
  }

  private static Approximation exponentialIntegral(Approximation z) {
    Approximation log = z.log().minus(z.power(-1).log()).times(1, 2);
    return eulerGamma(z).plus(log).plus(z.times(halves(z, 2, 2, 2, 4, 4)));
  }

  private static Approximation bessel(Approximation v, Approximation z, int sign) {
    Optional<Long> whole = v.integer();
    if (whole.filter(k -> k < 0).isPresent()) {
      return bessel(v.negate(), z, sign).times(whole.get() % 2 == 0 ? 1 : sign, 1);
    }

    Approximation w = square(z).times(sign, 4);
    return z.times(1, 2).power(v).times(hypergeometric(List.of(), List.of(v.plus(1)), w, true));
  }

  /** A number so near to z that a function's value there stands for its limit at z. */
  private static Approximation beside(Approximation z) {
    return z.plus(z.number(10, 1).power(-z.digits() / 2));
  }

  /** A value that was taken {@link #beside} a point, with an error as large as that makes. */
  private static Approximation asLimit(Approximation value) {
    Approximation error =
        Approximation.of(at -> at.scale(Apfloat.ONE, 3 - at.precision() / 2), value.digits());
    return value.plus(value.times(error)).plus(error.times(1, 3));
  }

  private static Approximation besselK(Approximation v, Approximation z) {
    if (v.integer().isPresent()) {
      return asLimit(besselK(beside(v), z));
    }
    Approximation difference = bessel(v.negate(), z, 1).minus(bessel(v, z, 1));
    return z.pi().times(1, 2).times(difference).over(of(S.Sin, z.pi().times(v)));
  }

  private static Approximation polyLog(Approximation s, Approximation z) {
    return z.size() < WELL_INSIDE
        ? Approximation.sum(z, k -> z.power(k + 1L).times(z.number(k + 1L, 1).power(s.negate())))
        : new ZetaValues(z).polyLog(natural(s), z);
  }

  private static void hypergeometric(String head, int p) {
    for (boolean regularized : new boolean[] {false, true}) {
      TABLE.put(
          new Signature(Symbols.key(regularized ? head + "Regularized" : head), p + 2),
          z -> hypergeometric(z.subList(0, p), List.of(z.get(p)), z.get(p + 1), regularized));
    }
  }

  /** The hypergeometric function whose parameters are half of these, the first p of them above. */
  private static Approximation halves(Approximation z, int p, int... doubled) {
    List<Approximation> all = Arrays.stream(doubled).mapToObj(k -> z.number(k, 2)).toList();
    return hypergeometric(all.subList(0, p), all.subList(p, all.size()), z, false);
  }

  /** The generalised hypergeometric function. One that diverges is summed as far as it settles. */
  static Approximation hypergeometric(
      List<Approximation> a, List<Approximation> b, Approximation z, boolean regularized) {
    if (regularized) {
      // At a pole of Gamma the function is a limit.
      List<Approximation> near =
          b.stream().map(c -> c.integer().filter(k -> k <= 0).isPresent() ? beside(c) : c).toList();
      Approximation value =
          near.stream()
              .map(c -> of(S.Gamma, c))
              .reduce(hypergeometric(a, near, z, false), Approximation::over);
      return near.equals(b) ? value : asLimit(value);
    }
    if (a.size() == 2 && b.size() == 1 && z.size() >= WELL_INSIDE) {
      return Approximation.apply(
          (at, v) -> at.hypergeometric2F1(v.get(0), v.get(1), v.get(2), v.get(3)),
          List.of(a.get(0), a.get(1), b.get(0), z));
    }
    return z.recurrence(
        k -> {
          Approximation top =
              a.stream().map(c -> c.plus(k - 1L)).reduce(z.times(1, k), Approximation::times);
          return b.stream().map(c -> c.plus(k - 1L)).reduce(top, Approximation::over);
        });
  }
}
