package io.github.symjaseries.plugin.special;

import io.github.symjaseries.plugin.graph.Side;
import io.github.symjaseries.plugin.host.Calls;
import java.util.Optional;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Formulas for a function beside its cut, in functions that are off theirs. They serve where
 * Symja's numbers on the cut are wrong or missing.
 */
public final class Continuations {
  /** The most steps of the recurrence that moves LogGamma off its cut. */
  private static final int MAX_SHIFT = 256;

  private Continuations() {}

  /** A formula for a call whose last argument is near the point c of the cut, on one side. */
  public static Optional<IExpr> of(IAST call, IExpr c, Side side) {
    IExpr i = side == Side.ABOVE ? F.CI : F.CNI;
    IExpr z = call.last();
    if (call.isAST(S.BesselY, 3)) {
      return Optional.of(besselY(call.arg1(), z, i));
    }
    if (call.isAST(S.BesselK, 3)) {
      IExpr turn = F.Exp(F.Times(F.CN1, i, S.Pi, call.arg1()));
      return Optional.of(
          F.Subtract(
              F.Times(turn, bessel(S.BesselK, call.arg1(), z)),
              F.Times(i, S.Pi, bessel(S.BesselI, call.arg1(), z))));
    }
    if (call.isAST(S.HankelH1, 3) || call.isAST(S.HankelH2, 3)) {
      IExpr order = call.arg1();
      IExpr j = F.Times(F.Exp(F.Times(i, S.Pi, order)), bessel(S.BesselJ, order, z));
      IExpr factor = call.isAST(S.HankelH1) ? F.CI : F.CNI;
      return Optional.of(Calls.plus(j, F.Times(factor, besselY(order, z, i))));
    }
    if (call.isAST(S.EllipticK, 2) || call.isAST(S.EllipticE, 2)) {
      return Optional.of(elliptic(call.isAST(S.EllipticK), z, i));
    }
    if (call.isAST(S.Gamma, 3) && call.arg1().equals(F.C1D2)) {
      IExpr erf = F.Times(i, F.unaryAST1(S.Erfi, F.Sqrt(F.Negate(z))));
      return Optional.of(F.Times(F.Sqrt(S.Pi), F.Subtract(F.C1, erf)));
    }
    if (call.isAST(S.LogGamma, 2) && c.evalf() > -MAX_SHIFT) {
      int shift = (int) -c.evalf() + 1;
      IASTAppendable sum = F.PlusAlloc(shift + 1);
      sum.append(call.setAtCopy(1, Calls.plus(z, F.ZZ(shift))));
      for (int k = 0; k < shift; k++) {
        sum.append(F.Negate(F.Log(Calls.plus(z, F.ZZ(k)))));
      }
      return Optional.of(sum);
    }
    return Optional.empty();
  }

  /**
   * Y at z = -w is e^(-i Pi n) Y(w) + 2 i cos(Pi n) J(w), where i is I above the cut and -I below.
   */
  private static IExpr besselY(IExpr order, IExpr z, IExpr i) {
    IExpr angle = F.Times(S.Pi, order);
    return Calls.plus(
        F.Times(F.Exp(F.Times(F.CN1, i, angle)), bessel(S.BesselY, order, z)),
        F.Times(F.C2, i, F.Cos(angle), bessel(S.BesselJ, order, z)));
  }

  /** The function at -z. */
  private static IExpr bessel(IExpr head, IExpr order, IExpr z) {
    return F.binaryAST2(head, order, F.Negate(z));
  }

  /** The transformation to the parameters 1/m and 1 - 1/m. */
  private static IExpr elliptic(boolean firstKind, IExpr m, IExpr i) {
    IExpr p = F.Power(m, F.CN1);
    IExpr q = F.Subtract(F.C1, p);
    IExpr kp = F.unaryAST1(S.EllipticK, p);
    IExpr kq = F.unaryAST1(S.EllipticK, q);
    if (firstKind) {
      return F.Divide(Calls.plus(kp, F.Times(i, kq)), F.Sqrt(m));
    }
    IExpr real = F.Subtract(F.unaryAST1(S.EllipticE, p), F.Times(q, kp));
    IExpr imaginary = F.Subtract(F.Times(p, kq), F.unaryAST1(S.EllipticE, q));
    return F.Times(F.Sqrt(m), Calls.plus(real, F.Times(i, imaginary)));
  }
}
