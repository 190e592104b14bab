package io.github.symjaseries.plugin.verify.witness;

import io.github.symjaseries.plugin.verify.NoOpinionException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Sums and products as plain finite ones. Symja's {@code Table} writes out the terms, so it is
 * Symja that gives the index its values and its scope.
 */
record CutRanges(Translation translation) {
  /** Of a longer finite range whose terms depend on the variable, only the two ends are kept. */
  private static final int MAX_WHOLE = 1024;

  /** A closer look, which keeps more terms of an infinite range, keeps longer finite ones whole. */
  private static final int WHOLE_PER_INDEX = 64;

  /** {@code Sum} or {@code Product}, with its arguments held. */
  IExpr iteration(IAST call) {
    NoOpinionException.unless(call.argSize() >= 2);
    IExpr body =
        call.isAST2() ? call.arg1() : translation.interception().intercept(call.removeAtCopy(2));
    IExpr given = call.arg2().isList() ? call.arg2() : translation.value(call.arg2());
    NoOpinionException.unless(given.isList() && given.argSize() >= 1);
    IAST range = ((IAST) given).map(translation::value, Math.min(2, given.argSize()));
    IExpr operation = call.isAST(S.Sum) ? S.Plus : S.Times;
    if (range.isAST1() || range.arg2().isList()) {
      return table(operation, body, range);
    }
    IExpr k = range.arg1();
    IExpr first = range.isAST2() ? F.C1 : range.arg2();
    IExpr last = range.isAST2() ? range.arg2() : range.arg3();
    IExpr step = range.argSize() == 4 ? range.arg4() : F.C1;
    IExpr span = step.times(F.ZZ(translation.indices()));
    if (first.isDirectedInfinity() || last.isDirectedInfinity()) {
      IExpr centre = first.isDirectedInfinity() ? (last.isDirectedInfinity() ? F.C0 : last) : first;
      IExpr from = first.isDirectedInfinity() ? centre.subtract(span) : first;
      IExpr to = last.isDirectedInfinity() ? centre.plus(span) : last;
      IExpr cut = table(operation, body, F.List(k, from, to, step));
      return translation.varies(cut) || cut.isZero() || cut.isOne() ? cut : constant(call, cut);
    }
    IExpr steps = translation.value(F.Floor(F.Divide(F.Subtract(last, first), step)));
    if (!steps.isInteger()) {
      return constant(call, F.NIL);
    }
    if (steps.toIntDefault(Integer.MAX_VALUE)
        > Math.max(MAX_WHOLE, WHOLE_PER_INDEX * translation.indices())) {
      IExpr head = table(operation, body, F.List(k, first, first.plus(span), step));
      if (translation.varies(head)) {
        IExpr end = first.plus(steps.times(step));
        IExpr tail = table(operation, body, F.List(k, end.subtract(span), end, step));
        return F.binaryAST2(operation, head, tail);
      }
    }
    return table(operation, body, range);
  }

  private IExpr table(IExpr operation, IExpr body, IAST range) {
    IExpr terms = translation.value(F.Table(body, range));
    NoOpinionException.unless(terms.isList());
    return translation.value(F.ast(((IAST) terms).stream().toArray(IExpr[]::new), operation));
  }

  /** Symja's closed form for a range that cannot be cut, or else the alternative. */
  private IExpr constant(IAST call, IExpr alternative) {
    IExpr value = F.eval(translation.interception().undo(call));
    if (value.isFreeAST(call.head())) {
      return translation.rewrite(value);
    }
    NoOpinionException.unless(alternative.isPresent());
    return alternative;
  }

  /** By its product, or for a constant q by Euler's sum of (-a)^k q^(k(k-1)/2)/(q;q)_k. */
  IExpr qPochhammer(IAST call) {
    IExpr a = call.arg1();
    IExpr q = call.get(Math.min(2, call.argSize()));
    if (call.isAST3() && !call.arg3().isInfinity()) {
      return call.arg3().isNegative()
          ? F.Power(product(F.Times(a, F.Power(q, call.arg3())), q, call.arg3().negate()), F.CN1)
          : product(a, q, call.arg3());
    }
    if (translation.varies(q) || !translation.varies(a)) {
      return product(a, q, F.CInfinity);
    }
    IntFunction<IExpr> top = k -> F.Times(F.Power(a.negate(), k), F.Power(q, k * (k - 1L) / 2));
    return sum(k -> k == 0 ? F.C1 : F.Divide(top.apply(k), product(q, q, F.ZZ(k))));
  }

  private IExpr product(IExpr a, IExpr q, IExpr count) {
    ISymbol j = F.Dummy("j");
    IExpr factor = F.Subtract(F.C1, F.Times(a, F.Power(q, j)));
    return iteration(F.binaryAST2(S.Product, factor, F.List(j, F.C0, count.subtract(F.C1))));
  }

  /** Jacobi's four theta functions, by their Fourier series. */
  IExpr theta(IAST call) {
    int kind = call.arg1().toIntDefault();
    IExpr z = call.isAST3() ? call.arg2() : F.C0;
    IExpr q = call.last();
    int sign = kind == 1 || kind == 4 ? -1 : 1;
    IntFunction<IExpr> weight = k -> F.ZZ(k % 2 == 0 ? 2 : 2 * sign);
    if (kind > 2) {
      IntFunction<IExpr> wave = k -> F.Cos(F.Times(F.ZZ(2L * k), z));
      return sum(
          k -> k == 0 ? F.C1 : F.Times(weight.apply(k), F.Power(q, (long) k * k), wave.apply(k)));
    }
    IntFunction<IExpr> wave =
        k -> F.unaryAST1(kind == 1 ? S.Sin : S.Cos, F.Times(F.ZZ(2L * k + 1), z));
    return F.Times(
        Shield.onBranch(F.Power(q, F.C1D4)),
        sum(k -> F.Times(weight.apply(k), F.Power(q, k * (k + 1L)), wave.apply(k))));
  }

  private IExpr sum(IntFunction<IExpr> term) {
    return F.ast(
        IntStream.rangeClosed(0, translation.indices()).mapToObj(term).toArray(IExpr[]::new),
        S.Plus);
  }
}
