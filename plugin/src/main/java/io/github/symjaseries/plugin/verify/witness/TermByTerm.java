package io.github.symjaseries.plugin.verify.witness;

import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.host.Calls;
import io.github.symjaseries.plugin.verify.KnownTerms;
import io.github.symjaseries.plugin.verify.NoOpinionException;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Derivatives and integrals of translated values. Symja never integrates what holds x. */
record TermByTerm(Translation translation) {
  /** Symja's own derivative, without its formula for ArcCosh, which is wrong to the left of 0. */
  IExpr derivative(IAST call) {
    IExpr f = Interception.upwards(call.arg1(), TermByTerm::withoutArcCosh);
    return Interception.upwards(
        translation.value(call.setAtCopy(1, f)), Interception::slopeOfOpaque);
  }

  private static IExpr withoutArcCosh(IExpr f) {
    if (!f.isAST(S.ArcCosh, 2) && !f.isAST(S.ArcSech, 2)) {
      return f;
    }
    IExpr z = f.isAST(S.ArcCosh) ? f.first() : F.Power(f.first(), F.CN1);
    Function<IExpr, IExpr> root = k -> Shield.onBranch(F.Power(Calls.plus(z, k), F.C1D2));
    return Shield.onBranch(F.Log(Calls.plus(z, F.Times(root.apply(F.C1), root.apply(F.CN1)))));
  }

  /** The series of the integrand, integrated term by term. */
  IExpr integral(IAST call) {
    if (call.argSize() > 2) {
      IExpr inner = translation.value(integral(call.removeAtCopy(2)));
      return integral(F.binaryAST2(S.Integrate, inner, call.arg2()));
    }
    if (!translation.varies(call)) {
      return bySymja(call);
    }
    if (call.arg2().equals(translation.frame().variable())) {
      return primitive(call.arg1());
    }
    if (!call.arg2().isList3()) {
      return termwise(call.arg1(), c -> bySymja(call.setAtCopy(1, c)));
    }
    // With t = a + (b - a) u the limits are constant, and t keeps to its own side of every cut.
    ISymbol u = F.Dummy("u$" + call.arg2().first());
    IExpr a = call.arg2().second();
    IExpr length = F.Subtract(call.arg2().last(), a);
    IExpr f = F.subs(call.arg1(), call.arg2().first(), Calls.plus(a, F.Times(length, u)));
    return termwise(translation.value(F.Times(length, f)), c -> overUnitInterval(c, u));
  }

  private IExpr termwise(IExpr f, UnaryOperator<IExpr> integrate) {
    KnownTerms terms = translation.terms(f, translation.depth());
    Frame frame = translation.frame();
    return terms
        .map(c -> integrate.apply(translation.rewrite(frame.fromCoefficient(c))))
        .toPolynomial(frame);
  }

  private IExpr overUnitInterval(IExpr f, ISymbol u) {
    IExpr value = translation.value(f);
    return F.eval(F.PolynomialQ(value, u)).isTrue()
        ? F.subs(ofPolynomial(value, u), u, F.C1)
        : bySymja(F.binaryAST2(S.Integrate, value, F.List(u, F.C0, F.C1)));
  }

  private static IExpr ofPolynomial(IExpr p, ISymbol u) {
    IAST terms = (IAST) F.eval(F.CoefficientList(p, u));
    return IntStream.rangeClosed(1, terms.argSize())
        .<IExpr>mapToObj(k -> F.Times(terms.get(k), F.QQ(1, k).normalize(), F.Power(u, k)))
        .reduce(F.C0, Calls::plus);
  }

  private IExpr bySymja(IAST integral) {
    IExpr value = F.eval(Interception.plain(integral));
    NoOpinionException.unless(value.isFreeAST(S.Integrate) && Frame.isFinite(value));
    return translation.rewrite(value);
  }

  /**
   * A coefficient is a polynomial p in log x, and x^(e-1) p has the integral x^e (p/e - p'/e^2 +
   * ...).
   */
  private IExpr primitive(IExpr f) {
    KnownTerms terms = translation.terms(f, translation.depth());
    IntFunction<IExpr> integrated =
        k -> {
          IExpr p = terms.term().apply(k);
          IExpr e = F.QQ(terms.start() + k + terms.d(), terms.d()).normalize();
          if (e.isZero()) {
            return ofPolynomial(p, Domain.LOGARITHM);
          }
          IExpr sum = F.Divide(p, e);
          for (IExpr part = sum; !part.isFree(Domain.LOGARITHM); sum = Calls.plus(sum, part)) {
            Interrupts.check();
            part = F.eval(F.Divide(F.D(part, Domain.LOGARITHM), e.negate()));
          }
          return sum;
        };
    int d = terms.d();
    return translation.rewrite(
        new KnownTerms(integrated, terms.start() + d, terms.count(), d, terms.order() + d)
            .toPolynomial(translation.frame()));
  }
}
