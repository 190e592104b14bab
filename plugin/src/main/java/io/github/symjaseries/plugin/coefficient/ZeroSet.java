package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Proves that a coefficient vanishes on no open set of its parameters, so that it may be divided by
 * as a parameter may. That it is not zero somewhere is too little: Sqrt(a^2) - a is zero on half
 * the plane.
 *
 * <p>For one analytic function on a connected set, one value that is not zero is a proof. Anything
 * else is reduced to such functions: a product to its factors, a sum with a root to its norm, and
 * any other sum to a derivative. Each of those vanishes on an open set if the original does.
 */
final class ZeroSet {
  private static final int MAX_DERIVATIVES = 3;

  private ZeroSet() {}

  /** Whether it is proved that the polynomial vanishes on no open set. */
  static boolean isThin(Polynomial p) {
    try {
      return isThin(p, MAX_DERIVATIVES);
    } catch (LimitExceededException | UnsupportedInputException | NoAnswerException noProof) {
      return false;
    }
  }

  private static boolean isThin(IExpr expr, int derivatives) {
    return isThin(Symbolic.of(Constants.quietly(expr)).fraction().numerator(), derivatives);
  }

  private static boolean isThin(Polynomial p, int derivatives) {
    if (p.size() == 0 || ZeroCheck.isPlainlyNonzero(p)) {
      return p.size() > 0;
    }
    if ((isOneFunction(p) || isInOneStepFunction(p)) && ZeroCheck.hasNonzeroSample(p)) {
      return true;
    }
    if (isCoprimeToRoot(p)) {
      return true;
    }
    Monomial common = p.lowest();
    if (p.size() == 1 || common.size() > 0) {
      return !common.anyMatch((atom, e) -> e.signum() > 0 && !isThin(atom, derivatives))
          && isThin(p.primitive(), derivatives);
    }
    if (isOneFunction(p)) {
      return false;
    }
    IExpr expr = ExpressionWriter.write(RationalFunction.of(p));
    IExpr smooth = F.subst(expr, ZeroSet::forRealParameter);
    if (!smooth.equals(expr)) {
      return isThin(smooth, derivatives);
    }
    return Reciprocal.norm(p).filter(norm -> isThin(norm, derivatives)).isPresent()
        || hasThinDerivative(expr, derivatives);
  }

  /**
   * What Abs(a), Re(a) and Conjugate(a) are for a real a. They are real-analytic apart from 0, so
   * what is built from them vanishes on an open set only if it does so on a real interval.
   */
  private static IExpr forRealParameter(IExpr part) {
    if (!part.isAST1() || !Analyticity.isParameter(part.first())) {
      return F.NIL;
    }
    if (part.isAbs()) {
      return F.Sqrt(F.Sqr(part.first()));
    }
    return part.isAST(S.Re) || part.isAST(S.Conjugate) ? part.first() : F.NIL;
  }

  /**
   * Whether all that varies is one call such as Prime(n) or Floor(a), of analytic arguments. Such a
   * call counts as a parameter itself: where the polynomial vanishes is as plain as for a - 1.
   */
  private static boolean isInOneStepFunction(Polynomial p) {
    List<IExpr> varying =
        p.atoms().stream().map(a -> a.power(Exponent.ONE)).filter(Analyticity::varies).toList();
    return varying.size() == 1
        && varying.get(0) instanceof IAST call
        && !Samples.isElementary(call.head())
        && call.forAll(Analyticity::isOneFunction)
        && parameters(call).stream().noneMatch(a -> Analyticity.isPiecewiseAnalytic(call, a));
  }

  /** Symja has no numbers for Root(f, k). A polynomial in it is not zero if it is coprime to f. */
  private static boolean isCoprimeToRoot(Polynomial p) {
    IExpr root = p.atoms().iterator().next().power(Exponent.ONE);
    if (p.atoms().size() > 1 || !root.isAST(S.Root) || !root.first().isFunction()) {
      return false;
    }
    IExpr t = F.Dummy("t");
    IExpr inT = F.subs(ExpressionWriter.write(RationalFunction.of(p)), root, t);
    IExpr resultant =
        Constants.quietly(F.ternaryAST3(S.Resultant, inT, F.unaryAST1(root.first(), t), t));
    return resultant.isRational() && !resultant.isZero();
  }

  private static boolean isOneFunction(Polynomial p) {
    return !p.anyMatch((atom, e) -> !Analyticity.isOneFunction(atom.power(e)));
  }

  /** A power vanishes with its base, and an analytic f(u) only where u is constant. */
  private static boolean isThin(Atom atom, int derivatives) {
    IExpr expr = atom.power(Exponent.ONE);
    if (atom.isPlainlyNonzero() || forRealParameter(expr).isPresent()) {
      return true;
    }
    if (atom.isRoot() || expr.isPower() || expr.isAbs() || expr.isAST(S.Conjugate, 2)) {
      return isThin(atom.isRoot() ? expr : expr.first(), derivatives);
    }
    Polynomial alone = Polynomial.of(Monomial.of(atom, Exponent.ONE), BigInteger.ONE);
    if (!(expr instanceof IAST call) || !ZeroCheck.hasNonzeroSample(alone)) {
      return false;
    }
    List<IExpr> varying = call.stream().filter(Analyticity::varies).toList();
    if (Analyticity.isOneFunction(call)) {
      return true;
    }
    boolean free =
        varying.stream().allMatch(Analyticity::isParameter)
            && Set.copyOf(varying).size() == varying.size();
    return parameters(call).stream().allMatch(a -> Analyticity.isPiecewiseAnalytic(call, a))
        && (free || (varying.size() == 1 && hasThinDerivative(varying.get(0), derivatives)));
  }

  private static boolean hasThinDerivative(IExpr expr, int derivatives) {
    return derivatives > 0
        && parameters(expr).stream()
            .filter(a -> Analyticity.isPiecewiseAnalytic(expr, a))
            .anyMatch(a -> isThin(derivative(expr, a), derivatives - 1));
  }

  /** Symja differentiates by symbols alone. */
  private static IExpr derivative(IExpr expr, IExpr parameter) {
    IExpr symbol = parameter.isSymbol() ? parameter : F.Dummy(parameter.fullFormString());
    return F.D(F.subst(expr, part -> part.equals(parameter) ? symbol : F.NIL), symbol);
  }

  private static Set<IExpr> parameters(IExpr expr) {
    if (Analyticity.isParameter(expr)) {
      return Set.of(expr);
    }
    Set<IExpr> all = new LinkedHashSet<>();
    if (expr instanceof IAST call) {
      call.forEach(argument -> all.addAll(parameters(argument)));
    }
    return all;
  }
}
