package io.github.symjaseries.plugin.coefficient;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Functions of one exact argument in the normal form. Circular and hyperbolic ones become powers of
 * the sine and the cosine, and the logarithm of a rational power r^k becomes k Log(r).
 */
final class FunctionForms {
  /** The function sine^sines cosine^cosines. */
  private record Ratio(boolean circular, int sines, int cosines) {}

  private static final Map<IExpr, Ratio> RATIOS =
      Map.ofEntries(
          Map.entry(S.Sin, new Ratio(true, 1, 0)),
          Map.entry(S.Cos, new Ratio(true, 0, 1)),
          Map.entry(S.Tan, new Ratio(true, 1, -1)),
          Map.entry(S.Cot, new Ratio(true, -1, 1)),
          Map.entry(S.Sec, new Ratio(true, 0, -1)),
          Map.entry(S.Csc, new Ratio(true, -1, 0)),
          Map.entry(S.Sinh, new Ratio(false, 1, 0)),
          Map.entry(S.Cosh, new Ratio(false, 0, 1)),
          Map.entry(S.Tanh, new Ratio(false, 1, -1)),
          Map.entry(S.Coth, new Ratio(false, -1, 1)),
          Map.entry(S.Sech, new Ratio(false, 0, -1)),
          Map.entry(S.Csch, new Ratio(false, -1, 0)));

  private FunctionForms() {}

  static boolean isElementary(IExpr head) {
    return head.equals(S.Log) || RATIOS.containsKey(head);
  }

  /** The value of an evaluated call, given the normal form of its argument. */
  static RationalFunction of(IAST call, RationalFunction argument) {
    Ratio ratio = RATIOS.get(call.head());
    if (ratio != null) {
      return ratio(ratio, call.arg1(), argument);
    }
    Optional<BigFraction> rational = argument.rational().filter(r -> r.signum() > 0);
    if (call.head().equals(S.Log) && rational.isPresent()) {
      PerfectPower power = PerfectPower.of(rational.get());
      RationalFunction base = RationalFunction.of(power.base());
      return opaque(S.Log, ExpressionWriter.write(base), base)
          .multiply(new BigFraction(power.exponent()));
    }
    return opaque(call.head(), call.arg1(), argument);
  }

  private static RationalFunction ratio(Ratio ratio, IExpr written, RationalFunction argument) {
    IExpr sineHead = ratio.circular ? S.Sin : S.Sinh;
    RationalFunction cosine = opaque(ratio.circular ? S.Cos : S.Cosh, written, argument);
    RationalFunction square =
        cosine
            .multiply(cosine)
            .add(RationalFunction.of(BigFraction.MINUS_ONE))
            .multiply(ratio.circular ? BigFraction.MINUS_ONE : BigFraction.ONE);
    Atom sine = Atom.sine(key(sineHead, argument), F.unaryAST1(sineHead, written), square);
    return RationalFunction.of(sine, Exponent.ONE)
        .pow(BigInteger.valueOf(ratio.sines))
        .multiply(cosine.pow(BigInteger.valueOf(ratio.cosines)));
  }

  private static RationalFunction opaque(IExpr head, IExpr written, RationalFunction argument) {
    Atom atom = Atom.opaque(key(head, argument), F.unaryAST1(head, written));
    return RationalFunction.of(atom, Exponent.ONE);
  }

  private static String key(IExpr head, RationalFunction argument) {
    return head.fullFormString() + "(" + argument + ")";
  }
}
