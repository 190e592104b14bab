package io.github.symjaseries.plugin.coefficient;

import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Where Symja's machine numbers for special functions are wrong, or take minutes. The regions are
 * those in which a comparison with mpmath leaves fewer than six digits.
 */
final class FaultyNumbers {
  /** Beyond this argument, the power series that Symja sums cancel. */
  private static final double CANCELS = 8;

  /** Beyond this argument, the error functions and their kin are slow. */
  private static final double SLOW = 12;

  private static final Predicate<Complex> FAR = z -> z.norm() > CANCELS;
  private static final Predicate<Complex> NOT_REAL = z -> z.getImaginary() != 0;
  private static final Predicate<Complex> NOT_POSITIVE = NOT_REAL.or(z -> z.getReal() < 0);

  /** The regions of the last argument. */
  private static final Map<IExpr, Predicate<Complex>> WRONG =
      Map.ofEntries(
          Map.entry(S.AiryAi, FAR.and(NOT_REAL)),
          Map.entry(S.AiryAiPrime, FAR.and(NOT_REAL)),
          Map.entry(S.BesselK, NOT_REAL.and(z -> z.norm() > CANCELS / 2)),
          Map.entry(S.BesselY, NOT_POSITIVE),
          Map.entry(S.EllipticE, NOT_REAL.negate().and(z -> z.getReal() > 1)),
          Map.entry(S.ExpIntegralE, FAR),
          Map.entry(S.ExpIntegralEi, FAR.and(NOT_POSITIVE)),
          Map.entry(S.Gamma, FAR),
          Map.entry(S.HankelH1, NOT_POSITIVE),
          Map.entry(S.HankelH2, NOT_POSITIVE),
          Map.entry(S.HermiteH, FAR),
          Map.entry(S.HypergeometricU, FAR));

  private FaultyNumbers() {}

  /** Whether this is a call whose machine number is wrong. */
  static boolean isWrong(IExpr part) {
    Predicate<Complex> region = part.isAST() ? WRONG.get(part.head()) : null;
    return region != null && !isExempt((IAST) part) && region.test(Numerics.rough(part.last()));
  }

  /** The forms of those heads that Symja computes by another method. */
  private static boolean isExempt(IAST call) {
    if (call.isAST(S.Gamma) || call.isAST(S.EllipticE)) {
      return call.isAST1() == call.isAST(S.Gamma);
    }
    Complex order = Numerics.rough(call.first());
    boolean whole = order.equals(order.rint());
    return call.isAST(S.HermiteH)
        ? whole && order.getReal() >= 0
        : !whole && (call.isAST(S.BesselY) || call.isAST(S.HankelH1) || call.isAST(S.HankelH2));
  }

  /** Whether this is a call whose machine number takes too long. */
  static boolean isSlow(IExpr part) {
    return Stream.of(S.Erf, S.Erfc, S.Erfi, S.FresnelC, S.FresnelS).anyMatch(part::isAST)
        && ((IAST) part).exists(argument -> Numerics.rough(argument).norm() > SLOW);
  }
}
