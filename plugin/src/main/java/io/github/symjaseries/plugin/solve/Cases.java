package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.coefficient.Symbolic;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.host.Calls;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.ISymbol;

/** Splits a branch into the cases in which an expression in its open coefficients vanishes. */
final class Cases {
  /** Two relative steps from a numerical root, which are taken to both sides of a cut. */
  private static final IExpr NEAR = F.complexNum(0, 1e-9);

  private static final IExpr FAR = F.complexNum(0, 1e-4);

  private final Unknowns unknowns;
  private final Branch branch;

  Cases(Unknowns unknowns, Branch branch) {
    this.unknowns = unknowns;
    this.branch = branch;
  }

  /** Whether the expression is linear in an open coefficient, with a constant factor. */
  boolean isLinear(IExpr value) {
    return linearIn(value).isPresent();
  }

  private Optional<Branch.Open> linearIn(IExpr value) {
    List<Branch.Open> open = branch.openIn(value);
    return IntStream.range(0, open.size())
        .mapToObj(i -> open.get(open.size() - 1 - i))
        .filter(c -> slope(value, c).filter(s -> branch.openIn(s).isEmpty()).isPresent())
        .findFirst();
  }

  /** The one case of a linear expression, if it lies on the branch. */
  Optional<Branch> ifLinear(IExpr value) {
    return linearIn(value).flatMap(c -> branch.with(c, root(value, c, derivative(value, c))));
  }

  /** The cases for each factor of the numerator. */
  List<Branch> of(IExpr value) {
    if (isLinear(value) || branch.openIn(value).isEmpty()) {
      return ifLinear(value).stream().toList();
    }
    return factors(value)
        .filter(factor -> !branch.openIn(factor).isEmpty())
        .flatMap(factor -> isLinear(factor) ? ifLinear(factor).stream() : ofFactor(factor))
        .toList();
  }

  /** The factors of the numerator that can vanish, without their exponents. */
  static Stream<IExpr> factors(IExpr value) {
    IExpr product = value.isAST() ? F.eval(F.Factor(F.Numerator(F.Together(value)))) : value;
    return (product.isTimes() ? (IAST) product : F.List(product))
        .stream()
            .filter(factor -> !factor.isPower() || !factor.exponent().isNegative())
            .flatMap(factor -> factor.isPower() ? factors(factor.base()) : Stream.of(factor));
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
    Optional<List<IExpr>> roots = open.size() == 1 ? quadraticRoots(factor, c) : Optional.empty();
    if (roots.isPresent()) {
      return roots.get().stream().flatMap(root -> branch.with(c, root).stream());
    }
    IExpr simpler = withoutFunction(factor).orElseThrow(() -> unsolved(factor));
    return open.size() > 1
        ? of(simpler).stream()
        : factors(simpler).filter(f -> mayShareRoot(f, factor, c)).flatMap(f -> of(f).stream());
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
   * An expression with one radical or logarithm less, which vanishes wherever the given one does on
   * any branch of that function. The roots that it adds fail when they are put into the equations.
   */
  private Optional<IExpr> withoutFunction(IExpr f) {
    Optional<IExpr> outermost = atoms(f).findFirst();
    if (outermost.isEmpty()) {
      return Optional.empty();
    }
    IExpr u = outermost.get().first();
    ISymbol t = F.Dummy("t$");
    if (outermost.get().isLog()) {
      IExpr inLogarithm = F.subs(f, outermost.get(), t);
      Branch.Open log = new Branch.Open(t, 0, 0);
      return slope(inLogarithm, log)
          .filter(slope -> branch.openIn(inLogarithm).isEmpty())
          .map(slope -> F.eval(F.Subtract(u, F.Exp(root(inLogarithm, log, slope)))));
    }
    Predicate<IExpr> isRoot = e -> isRadical(e) && e.base().equals(u);
    IInteger degree =
        atoms(f)
            .filter(isRoot)
            .map(e -> ((IRational) e.exponent()).denominator())
            .reduce(F.C1, IInteger::lcm);
    IExpr inRoot =
        f.replaceAll(e -> isRoot.test(e) ? F.Power(t, e.exponent().times(degree)) : F.NIL);
    IExpr p = F.eval(F.Numerator(F.Together(inRoot)));
    return Optional.of(p)
        .filter(e -> e.isPolynomial(t))
        .map(
            e ->
                F.eval(
                    F.Expand(F.ternaryAST3(S.Resultant, e, F.Subtract(F.Power(t, degree), u), t))))
        .filter(norm -> norm.isFree(t) && !Symbolic.of(norm).isZero());
  }

  /** The radicals and logarithms of open coefficients that an expression is a polynomial in. */
  private Stream<IExpr> atoms(IExpr f) {
    if (branch.openIn(f).isEmpty()) {
      return Stream.empty();
    }
    if (isRadical(f) || f.isLog()) {
      return Stream.of(f);
    }
    return f.isPlus() || f.isTimes() || f.isPower()
        ? ((IAST) f).stream().flatMap(this::atoms)
        : Stream.empty();
  }

  private static boolean isRadical(IExpr e) {
    return e.isPower() && e.exponent().isFraction();
  }

  /**
   * False if the polynomial is beyond {@link #quadraticRoots}, and f is far from 0 at its roots.
   */
  private static boolean mayShareRoot(IExpr polynomial, IExpr f, Branch.Open c) {
    if (!polynomial.isPolynomial(c.symbol())
        || derivative(derivative(polynomial, c), c).isFree(c.symbol())) {
      return true;
    }
    IExpr roots = EvalEngine.get().evalQuiet(F.binaryAST2(S.NRoots, polynomial, c.symbol()));
    return !roots.isList()
        || ((IAST) roots).exists(root -> !isFlat(f, c, root, F.C1) || !isFlat(f, c, root, F.CN1));
  }

  /** Whether f changes by under a tenth on one side of a point, as it does not beside a zero. */
  private static boolean isFlat(IExpr f, Branch.Open c, IExpr point, IExpr side) {
    UnaryOperator<IExpr> at =
        step -> F.N(F.subs(f, c.symbol(), Calls.plus(point, F.Times(side, F.Abs(point), step))));
    IExpr change = F.Abs(F.Subtract(F.Divide(at.apply(FAR), at.apply(NEAR)), F.C1));
    return EvalEngine.get().evalQuiet(F.Less(change, F.num(0.1))).isTrue();
  }

  private UnsupportedInputException unsolved(IExpr factor) {
    return needsCondition("%s == 0 may have several roots; pick one", factor);
  }

  /** A refusal that asks for a condition; the reason has a %s for the expression. */
  UnsupportedInputException needsCondition(String reason, IExpr factor) {
    List<Branch.Open> open = branch.openIn(factor);
    IExpr shown = factor;
    for (Branch.Open c : open) {
      IExpr name = F.Dummy(unknowns.atPoint(c.unknown(), c.k()));
      shown = F.subs(shown, c.symbol(), F.eval(F.Divide(name, F.Factorial(F.ZZ(c.k())))));
    }
    Branch.Open first = open.get(0);
    return new UnsupportedInputException(
        (reason + " with a condition %s == c")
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
