package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.plugin.host.Calls;
import io.github.symjaseries.plugin.host.Numbers;
import java.util.Map;
import java.util.Optional;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The principal values of the inverse circular and hyperbolic functions, in terms of plainer ones.
 * Off their real domains, Symja's machine numbers for most of them are wrong or missing.
 */
final class InverseFunctions {
  /** Each of these is the other function at 1/z. */
  private static final Map<IExpr, IExpr> OF_RECIPROCAL =
      Map.of(
          S.ArcSec, S.ArcCos, S.ArcCsc, S.ArcSin, S.ArcCot, S.ArcTan, S.ArcSech, S.ArcCosh,
          S.ArcCsch, S.ArcSinh, S.ArcCoth, S.ArcTanh);

  private InverseFunctions() {}

  /** The definition of a call by one that is closer to a logarithm, or NIL if there is none. */
  static IExpr byLogarithms(IAST call) {
    if (!call.isAST1()) {
      return F.NIL;
    }
    IExpr head = call.head();
    IExpr z = call.arg1();
    IExpr direct = OF_RECIPROCAL.get(head);
    if (direct != null) {
      return F.unaryAST1(direct, F.Power(z, F.CN1));
    } else if (head.equals(S.ArcCos)) {
      return Calls.plus(F.Times(F.C1D2, S.Pi), F.Negate(F.ArcSin(z)));
    } else if (head.equals(S.ArcSin) || head.equals(S.ArcTan)) {
      return F.Times(
          F.CNI, F.unaryAST1(head.equals(S.ArcSin) ? S.ArcSinh : S.ArcTanh, F.Times(F.CI, z)));
    } else if (head.equals(S.ArcSinh)) {
      return F.Log(Calls.plus(z, root(F.C1, F.Sqr(z))));
    } else if (head.equals(S.ArcCosh)) {
      return F.Log(Calls.plus(z, F.Times(root(z, F.C1), root(z, F.CN1))));
    } else if (head.equals(S.ArcTanh)) {
      IExpr below = F.Log(Calls.plus(F.C1, F.Negate(z)));
      return F.Times(F.C1D2, Calls.plus(F.Log(Calls.plus(F.C1, z)), F.Negate(below)));
    }
    return F.NIL;
  }

  private static IExpr root(IExpr a, IExpr b) {
    return F.Power(Calls.plus(a, b), F.C1D2);
  }

  /** Whether this is a call at a constant where Symja's machine number is not dependable. */
  static boolean isMisjudged(IAST call) {
    IExpr head = call.head();
    boolean suspect =
        head.equals(S.ArcCos) || head.equals(S.ArcCosh) || OF_RECIPROCAL.containsKey(head);
    if (!suspect
        || head.equals(S.ArcCot)
        || !call.isAST1()
        || !call.arg1().isNumericFunction()
        || Numbers.isZero(call.arg1())) {
      return false;
    }
    Optional<BigFloat> value = Symbolic.of(call.arg1()).decimal(MachineFloat.DIGITS);
    if (value.isEmpty()) {
      return false;
    }
    double re = value.get().re().doubleValue();
    boolean real = value.get().im().signum() == 0;
    if (head.equals(S.ArcCos) || head.equals(S.ArcCosh)) {
      return head.equals(S.ArcCos) ? real && re > 1 : re <= 0;
    }
    boolean inDomain =
        head.equals(S.ArcSech)
            ? re > 0 && re <= 1
            : head.equals(S.ArcCsch) ? re > 0 : Math.abs(re) >= 1;
    return !(real && inDomain);
  }
}
