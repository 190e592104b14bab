package io.github.symjaseries.plugin.special;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.coefficient.ComplexParts;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Side;
import io.github.symjaseries.plugin.host.Numbers;
import io.github.symjaseries.plugin.host.Symbols;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** The branch cuts of the functions that are expanded by Taylor's formula. */
public final class FunctionCuts {
  private static final BranchCut NEGATIVE = BranchCut.upTo(F.C0);
  private static final BranchCut BEYOND_ONE = BranchCut.startingAt(F.C1);
  private static final BranchCut BELOW_MINUS_ONE = BranchCut.upTo(F.CN1);

  /**
   * The cuts in the last argument, by the name and the number of arguments. The others have none.
   */
  private static final Map<Signature, List<BranchCut>> CUTS = new HashMap<>();

  /** These have no cut where their first argument is an integer. */
  private static final Set<IExpr> WITHOUT_CUT_FOR_WHOLE_ORDER =
      Set.of(S.BesselJ, S.BesselI, S.StruveH, S.StruveL, S.SphericalBesselJ, S.SphericalBesselY);

  private static final Set<IExpr> ENTIRE =
      Set.of(S.Erf, S.Erfc, S.Erfi, S.Sinc, S.SinIntegral, S.SinhIntegral, S.AiryAi, S.AiryBi);

  /** Conjugation turns these into other functions. */
  private static final Set<IExpr> ASYMMETRIC = Set.of(S.HankelH1, S.HankelH2, S.ProductLog);

  private record Signature(String head, int arguments) {}

  static {
    add(
        1,
        """
        AiryAi AiryAiPrime AiryBi AiryBiPrime BarnesG CatalanNumber Factorial2 Fibonacci FresnelC
        FresnelS HarmonicNumber Haversine KelvinBei KelvinBer LucasL PolyGamma SinIntegral SinhIntegral Subfactorial Zeta
        """);
    add(
        2,
        """
        BernoulliB Beta HarmonicNumber HermiteH Hypergeometric0F1 Hypergeometric0F1Regularized
        JacobiCD JacobiCN JacobiDC JacobiDN JacobiNC JacobiND JacobiSC JacobiSD JacobiSN LaguerreL
        PolyGamma
        """);
    add(3, "Hypergeometric1F1 Hypergeometric1F1Regularized LaguerreL");
    add(1, "CosIntegral CoshIntegral LogGamma", NEGATIVE);
    add(1, "Hyperfactorial", BELOW_MINUS_ONE);
    add(
        2,
        """
        BesselI BesselJ BesselK BesselY ExpIntegralE Gamma GammaRegularized HankelH1 HankelH2
        HurwitzZeta ProductLog SphericalBesselJ SphericalBesselY StruveH StruveL
        """,
        NEGATIVE);
    add(3, "HypergeometricU WhittakerM WhittakerW", NEGATIVE);
    add(1, "EllipticE EllipticK", BEYOND_ONE);
    add(2, "PolyLog", BEYOND_ONE);
    add(4, "Hypergeometric2F1 Hypergeometric2F1Regularized", BEYOND_ONE);
    add(2, "ChebyshevT ChebyshevU LegendreP", BELOW_MINUS_ONE);
    add(3, "GegenbauerC", BELOW_MINUS_ONE);
    add(4, "JacobiP", BELOW_MINUS_ONE);
    add(2, "LegendreQ", BELOW_MINUS_ONE, BEYOND_ONE);
    add(3, "LegendreP LegendreQ", BELOW_MINUS_ONE, BEYOND_ONE);
    add(1, "InverseErf", BELOW_MINUS_ONE, BEYOND_ONE);
    add(1, "InverseErfc", NEGATIVE, BranchCut.startingAt(F.C2));
    add(1, "InverseHaversine", NEGATIVE, BEYOND_ONE);
    add(1, "ExpIntegralEi", new BranchCut(F.CNInfinity, F.C0, Side.ALONG));
    add(1, "LogIntegral", NEGATIVE, new BranchCut(F.C0, F.C1, Side.ALONG));
  }

  private FunctionCuts() {}

  private static void add(int arguments, String heads, BranchCut... cuts) {
    for (String head : heads.strip().split("\\s+", -1)) {
      CUTS.put(new Signature(Symbols.key(head), arguments), List.of(cuts));
    }
  }

  /**
   * The cut on which one argument z of a call starts, if any. A built-in function whose cuts are
   * not listed is expanded only along the real axis, where its values are the principal ones by
   * definition, and at 0.
   *
   * @param c the value of z at the point
   */
  public static Optional<BranchCut> at(IAST call, int position, IExpr c, Node z) {
    List<BranchCut> cuts = CUTS.get(new Signature(call.topHead().getSymbolName(), call.argSize()));
    if (cuts == null) {
      if (!call.head().isBuiltInSymbol() || Numbers.isZero(c) || !ComplexParts.hasValue(c)) {
        return Optional.empty();
      }
      if (call.isAST(S.Gudermannian, 2) && ComplexParts.REAL.signOf(c).isStrict()) {
        return Optional.empty(); // its cuts are on the imaginary axis
      }
      if (Side.of(z) != Side.ALONG) {
        throw new UnsupportedInputException(
            "the branch cuts of " + call.head() + " are not known, and its argument is not real");
      }
      return Optional.of(new BranchCut(F.CNInfinity, F.CInfinity, Side.ALONG));
    }
    if (position != call.argSize()
        || (WITHOUT_CUT_FOR_WHOLE_ORDER.contains(call.head()) && call.arg1().isInteger())) {
      return Optional.empty();
    }
    return cuts.stream().filter(cut -> cut.contains(c)).findFirst();
  }

  /** Whether a call is known to be an entire function of its last argument. */
  public static boolean isEntire(IAST call) {
    return call.isAST1()
        ? ENTIRE.contains(call.head())
        : (call.isAST(S.BesselJ, 3) || call.isAST(S.BesselI, 3)) && call.arg1().isInteger();
  }

  /** Whether a function of y is known to be real on the axis near a point that is on no cut. */
  public static boolean isRealOffCuts(IAST call, IExpr y, IExpr point) {
    boolean known =
        !call.topHead().isBuiltInSymbol()
            || CUTS.containsKey(new Signature(call.topHead().getSymbolName(), call.argSize()));
    return known && call.last().equals(y) && isSymmetric(call) && Formulas.isReal(point);
  }

  /** Whether f(conj z) = conj f(z) off the cut, for a call with z as its last argument. */
  public static boolean isSymmetric(IAST call) {
    return !ASYMMETRIC.contains(call.head()) && call.most().forAll(Formulas::isReal);
  }
}
