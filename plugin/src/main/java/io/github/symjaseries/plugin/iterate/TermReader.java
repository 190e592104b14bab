package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.host.Calls;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Reads a general term from a held expression, while its indices have no values. */
record TermReader(FormulaReader formulas, int depth) {
  /** A longer list of values inside a general term is not written out. */
  private static final int MAX_LIST = 256;

  private Source source() {
    return formulas.source();
  }

  private Formula formula(IExpr expr) {
    return formulas.read(expr, depth);
  }

  /** The term for a part of the expression. */
  Term read(IExpr expr) {
    Interrupts.check();
    if (!source().varies(expr) || formulas.index(expr).isPresent()) {
      return Term.scalar(formula(expr));
    }
    return formulas.dependsOnIndex(expr) || isMonomial(expr)
        ? new TermReader(formulas, Node.requireDepth(depth + 1)).byHead(expr)
        : new Term.Fixed(source().read(expr));
  }

  private boolean isMonomial(IExpr expr) {
    Frame frame = source().frame();
    if (!source().varies(expr) || expr.equals(frame.variable())) {
      return frame.point().isZero();
    }
    return expr.isAST(S.Power, 3)
        ? isMonomial(expr.first()) && !source().varies(expr.second())
        : expr.isAST(S.Times) && ((IAST) expr).forAll(this::isMonomial);
  }

  /** The term for an expression, which is taken apart even if it depends on no index. */
  Term byHead(IExpr expr) {
    if (expr.equals(source().frame().variable())) {
      return new Term.Monomial(Formula.ONE, Formula.ONE);
    }
    Optional<IExpr> plainer = Spelling.plainer(expr, source());
    if (plainer.isPresent()) {
      return read(plainer.get());
    }
    if (!(expr instanceof IAST call)) {
      return new Term.Opaque(expr, source(), null);
    }
    if (call.isAST(S.Plus) || call.isAST(S.Times)) {
      List<Term> parts = call.stream().map(this::read).toList();
      return call.isAST(S.Plus) ? Term.plus(parts) : Term.times(parts);
    }
    if (call.isAST(S.Power, 3) && !call.arg1().isAST(S.O)) {
      return power(call.arg1(), call.arg2());
    }
    if (call.isAST(S.Log, 2)) {
      return new Term.Unary(Term.Operation.LOG, read(call.arg1()));
    }
    if (call.isAST(S.If, 4) && !source().varies(call.arg1())) {
      return new Term.Choice(formula(call.arg1()), read(call.arg2()), read(call.arg3()));
    }
    return iteration(call).or(() -> calculus(call)).orElseGet(() -> FunctionTerms.read(call, this));
  }

  private Term power(IExpr base, IExpr exponent) {
    if (!source().varies(exponent)) {
      return Term.power(read(base), formula(exponent));
    }
    Term log = base.equals(S.E) ? Term.ONE : read(F.Log(base));
    return new Term.Unary(Term.Operation.EXP, Term.times(List.of(read(exponent), log)));
  }

  private Optional<Term> calculus(IAST call) {
    Frame frame = source().frame();
    ISymbol x = frame.variable();
    if ((call.isAST(S.D, 3) || call.isAST(S.Integrate, 3)) && call.arg2().equals(x)) {
      Term.Operation operation =
          call.isAST(S.D) ? Term.Operation.DERIVATIVE : Term.Operation.INTEGRAL;
      return Optional.of(new Term.Unary(operation, read(call.arg1())));
    }
    if (call.isAST(S.Integrate, 3)
        && call.arg2().first() instanceof ISymbol t
        && call.arg2().equals(F.List(t, frame.point(), x))
        && (t.equals(x) || !source().varies(call.arg1()))) {
      IExpr integrand = F.subs(call.arg1(), t, x);
      if (t.equals(x) || !source().mentions(integrand, t)) {
        return Optional.of(new Term.Unary(Term.Operation.DEFINITE_INTEGRAL, read(integrand)));
      }
    }
    return Optional.empty();
  }

  /** The term for a sum or product over a range, or over a short list. */
  Optional<Term> iteration(IAST call) {
    if (!Spelling.isIteration(call)) {
      return Optional.empty();
    }
    boolean isProduct = call.isAST(S.Product);
    if (call.arg2().isList2() && call.arg2().second().isAST(S.Divisors, 2)) {
      IExpr d = call.arg2().first();
      IExpr n = source().protect(call.arg2().second().first(), call);
      IExpr chosen =
          F.If(F.Equal(Calls.mod(n, d), F.C0), Spelling.body(call), isProduct ? F.C1 : F.C0);
      return iteration(F.binaryAST2(call.head(), chosen, F.List(d, F.C1, F.Abs(n))));
    }
    Optional<Range> range = formulas.range(call.arg2(), depth);
    if (range.isEmpty()) {
      return overList(call).map(terms -> combine(isProduct, terms));
    }
    Term body = new TermReader(formulas.within(call, range.get()), depth).read(Spelling.body(call));
    List<Term> halves =
        rays(range.get()).stream().map(ray -> iteration(isProduct, ray, body)).toList();
    return Optional.of(combine(isProduct, halves));
  }

  private static Term combine(boolean isProduct, List<Term> terms) {
    return isProduct ? Term.times(terms) : Term.plus(terms);
  }

  /** Fixed factors are taken out of a sum, since they would make each of its terms dense. */
  private static Term iteration(boolean isProduct, Range range, Term body) {
    List<Term> outside = new ArrayList<>();
    List<Term> inside = new ArrayList<>();
    for (Term factor : Term.factors(body)) {
      (!isProduct && factor instanceof Term.Fixed ? outside : inside).add(factor);
    }
    outside.add(new Term.Iteration(isProduct, range, Term.times(inside)));
    return Term.times(outside);
  }

  /** A range of integers from -Infinity is walked down from its end, or both ways from 0. */
  private static List<Range> rays(Range range) {
    if (!range.first().equals(new Formula.Constant(F.CNInfinity))
        || !range.step().equals(Formula.ONE)
        || range.last().equals(range.first())) {
      return List.of(range);
    }
    ISymbol k = range.index();
    Formula down = new Formula.Constant(F.CN1);
    return FormulaReader.isInfinite(range.last())
        ? List.of(
            new Range(k, Formula.ZERO, range.last(), Formula.ONE),
            new Range(k, down, range.first(), down))
        : List.of(
            new Range(k, new Formula.Call(S.Floor, List.of(range.last())), range.first(), down));
  }

  private Optional<List<Term>> overList(IAST call) {
    IExpr spec = call.arg2();
    if (!spec.isList2()
        || !(spec.first() instanceof ISymbol index)
        || !spec.second().isList()
        || spec.second().argSize() > MAX_LIST) {
      return Optional.empty();
    }
    IExpr body = Spelling.body(call);
    boolean substitutes =
        body.isFree(part -> part.isList() && part.first().equals(index), false)
            && !source().mentions(F.subs(body, index, F.C0), index);
    return substitutes
        ? Optional.of(
            ((IAST) spec.second())
                .stream().map(v -> read(F.subs(body, index, source().protect(v, body)))).toList())
        : Optional.empty();
  }
}
