package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.coefficient.Symbolic;
import io.github.symjaseries.plugin.convert.Excerpt;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** Splits a branch into the cases in which an expression in its open coefficients vanishes. */
final class Cases {
  private final Unknowns unknowns;
  private final Branch branch;

  Cases(Unknowns unknowns, Branch branch) {
    this.unknowns = unknowns;
    this.branch = branch;
  }

  /** The one case, if the expression is linear in an open coefficient with a constant factor. */
  Optional<Branch> ifLinear(IExpr value) {
    List<Branch.Open> open = branch.openIn(value);
    for (int i = open.size() - 1; i >= 0; i--) {
      Branch.Open c = open.get(i);
      Optional<IExpr> slope = slope(value, c).filter(s -> branch.openIn(s).isEmpty());
      if (slope.isPresent()) {
        return Optional.of(branch.with(c, root(value, c, slope.get())));
      }
    }
    return Optional.empty();
  }

  /** The cases for each factor of the numerator. */
  List<Branch> of(IExpr value) {
    IExpr product = F.eval(F.Factor(F.Numerator(F.Together(value))));
    List<Branch> cases = new ArrayList<>();
    for (IExpr factor : product.isTimes() ? (IAST) product : F.List(product)) {
      IExpr base = factor.isPower() && factor.exponent().isPositive() ? factor.base() : factor;
      IExpr vanishing = base.isPower() ? base.base() : base;
      if (!branch.openIn(vanishing).isEmpty()) {
        cases.addAll(ifLinear(base).map(List::of).orElseGet(() -> ofFactor(base)));
      }
    }
    return cases;
  }

  private List<Branch> ofFactor(IExpr factor) {
    List<Branch.Open> open = branch.openIn(factor);
    for (int i = open.size() - 1; i >= 0; i--) {
      Branch.Open c = open.get(i);
      Optional<IExpr> slope = slope(factor, c);
      if (slope.isPresent()) {
        return List.of(
            branch.with(c, root(factor, c, slope.get())),
            branch.assuming(List.of(slope.get(), atZero(factor, c))).asGuess());
      }
    }
    Branch.Open c = open.get(0);
    Optional<IExpr> curvature =
        open.size() == 1 ? slope(derivative(factor, c), c) : Optional.empty();
    if (curvature.isEmpty()) {
      throw unsolved(factor, open);
    }
    IExpr b = atZero(derivative(factor, c), c);
    IExpr root =
        F.Sqrt(F.Expand(F.Subtract(F.Sqr(b), F.Times(F.C2, curvature.get(), atZero(factor, c)))));
    return Stream.of(F.Negate(root), root)
        .map(r -> branch.with(c, F.eval(F.Divide(F.Subtract(r, b), curvature.get()))))
        .toList();
  }

  private UnsupportedInputException unsolved(IExpr factor, List<Branch.Open> open) {
    IExpr shown = factor;
    for (Branch.Open c : open) {
      IExpr name = F.Dummy(unknowns.atPoint(c.unknown(), c.k()));
      shown = F.subs(shown, c.symbol(), F.eval(F.Divide(name, F.Factorial(F.ZZ(c.k())))));
    }
    return new UnsupportedInputException(
        "%s == 0 may have several roots; pick one with a condition %s == c"
            .formatted(
                Excerpt.of(shown), unknowns.atPoint(open.get(0).unknown(), open.get(0).k())));
  }

  /** The factor of c, if the expression is linear in it. */
  private static Optional<IExpr> slope(IExpr value, Branch.Open c) {
    return Optional.of(derivative(value, c)).filter(s -> s.isFree(c.symbol()) && !s.isZero());
  }

  private static IExpr derivative(IExpr value, Branch.Open c) {
    return F.eval(F.D(value, c.symbol()));
  }

  private static IExpr atZero(IExpr value, Branch.Open c) {
    return F.eval(F.subs(value, c.symbol(), F.C0));
  }

  private static IExpr root(IExpr value, Branch.Open c, IExpr slope) {
    return Symbolic.of(atZero(value, c)).negate().divide(Symbolic.of(slope)).toExpr();
  }
}
