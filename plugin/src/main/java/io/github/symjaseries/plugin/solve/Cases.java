package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.coefficient.Symbolic;
import io.github.symjaseries.plugin.convert.Excerpt;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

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
        return branch.with(c, root(value, c, slope.get()));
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
      if (!branch.openIn(base.isPower() ? base.base() : base).isEmpty()) {
        ifLinear(base).map(Stream::of).orElseGet(() -> ofFactor(base)).forEach(cases::add);
      }
    }
    return cases;
  }

  /** For p c + q, either c is -q/p or both p and q vanish. */
  private Stream<Branch> ofFactor(IExpr factor) {
    List<Branch.Open> open = branch.openIn(factor);
    for (int i = open.size() - 1; i >= 0; i--) {
      Branch.Open c = open.get(i);
      Optional<IExpr> slope = slope(factor, c);
      if (slope.isPresent()) {
        Stream<Branch> generic = branch.with(c, root(factor, c, slope.get())).stream();
        return branch.openIn(slope.get()).isEmpty()
            ? generic
            : Stream.concat(
                generic, Stream.of(branch.assuming(List.of(slope.get(), atZero(factor, c)))));
      }
    }
    Branch.Open c = open.get(0);
    return Optional.of(factor)
        .filter(f -> open.size() == 1)
        .flatMap(f -> quadraticRoots(f, c).or(() -> otherRoots(f, c)))
        .orElseThrow(() -> unsolved(factor, open))
        .stream()
        .flatMap(root -> branch.with(c, root).stream());
  }

  private static Optional<List<IExpr>> quadraticRoots(IExpr f, Branch.Open c) {
    IExpr derivative = derivative(f, c);
    Optional<IExpr> twiceA = slope(derivative, c);
    if (twiceA.isEmpty()) {
      return Optional.empty();
    }
    IExpr b = atZero(derivative, c);
    IExpr root = F.Sqrt(F.Expand(F.Subtract(F.Sqr(b), F.Times(F.C2, twiceA.get(), atZero(f, c)))));
    return Optional.of(
        Stream.of(F.Negate(root), root)
            .map(r -> F.eval(F.Divide(F.Subtract(r, b), twiceA.get())))
            .toList());
  }

  /**
   * The roots of an equation that is linear in Log[c], or Symja's for one with radicals. Of other
   * transcendental equations Symja finds only some roots, which would hide that there are more.
   */
  private static Optional<List<IExpr>> otherRoots(IExpr f, Branch.Open c) {
    IExpr log = F.Log(c.symbol());
    if (F.subs(f, log, F.C1).isFree(c.symbol())) {
      IExpr inLogarithm = F.subs(f, log, c.symbol());
      return slope(inLogarithm, c).map(s -> List.of(F.eval(F.Exp(root(inLogarithm, c, s)))));
    }
    if (f.isPolynomial(c.symbol()) || !isAlgebraic(f, c.symbol())) {
      return Optional.empty();
    }
    IExpr solved = EvalEngine.get().evalQuiet(F.Solve(F.Equal(f, F.C0), c.symbol()));
    return solved.isList() && ((IAST) solved).forAll(s -> s.isList1() && s.first().isRule())
        ? Optional.of(((IAST) solved).stream().map(s -> s.first().second()).toList())
        : Optional.empty();
  }

  private static boolean isAlgebraic(IExpr f, ISymbol c) {
    if (f.isPlus() || f.isTimes()) {
      return ((IAST) f).forAll(part -> isAlgebraic(part, c));
    }
    return f.equals(c)
        || f.isFree(c)
        || (f.isPower() && f.exponent().isRational() && isAlgebraic(f.base(), c));
  }

  private UnsupportedInputException unsolved(IExpr factor, List<Branch.Open> open) {
    IExpr shown = factor;
    for (Branch.Open c : open) {
      IExpr name = F.Dummy(unknowns.atPoint(c.unknown(), c.k()));
      shown = F.subs(shown, c.symbol(), F.eval(F.Divide(name, F.Factorial(F.ZZ(c.k())))));
    }
    Branch.Open first = open.get(0);
    return new UnsupportedInputException(
        "%s == 0 may have several roots; pick one with a condition %s == c"
            .formatted(Excerpt.of(shown), unknowns.atPoint(first.unknown(), first.k())));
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
