package io.github.symjaseries.plugin.verify.witness;

import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.host.Calls;
import io.github.symjaseries.plugin.host.Symbols;
import io.github.symjaseries.plugin.verify.NoOpinionException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The definition of each function that gives one series, in Symja's own heads.
 *
 * @param n the last exponent of a formula that is written out term by term
 */
record Meanings(Translation translation, int n) {
  static final String CLAIM = "Claim";
  static final String DIVISION = "SeriesQuotientRemainder";
  static final String ONE_TERM = "SeriesNthTerm";
  static final String POWER = "SeriesPow";
  static final String SOLVE = "SeriesSolve";

  /** What a function gives for arguments that are no lists. */
  enum Shape {
    SERIES,
    LIST,
    TERM
  }

  /** A function, whose formula takes the arguments before the range as rewritten code. */
  record Entry(
      String name, int arity, Shape result, BiFunction<Meanings, List<IExpr>, IExpr> formula) {
    Entry(String name, int arity, BiFunction<Meanings, List<IExpr>, IExpr> formula) {
      this(name, arity, Shape.SERIES, formula);
    }

    Entry giving(Shape other) {
      return new Entry(name, arity, other, formula);
    }
  }

  private static final List<Entry> ENTRIES =
      List.of(
          unary("SeriesExpand", (self, f) -> f),
          unary("SeriesTerms", (self, f) -> f).giving(Shape.LIST),
          unary(ONE_TERM, (self, f) -> f).giving(Shape.TERM),
          unary("SeriesTermsEGF", Meanings::timesFactorial).giving(Shape.LIST),
          unary("SeriesInverse", (self, f) -> F.Power(f, F.CN1)),
          unary("SeriesSqrt", (self, f) -> Shield.onBranch(F.Power(f, F.C1D2))),
          unary("SeriesLog", (self, f) -> Shield.onBranch(F.Log(f))),
          unary("SeriesExp", (self, f) -> Shield.fromRules(F.Exp(f), self.translation::varies)),
          unary("SeriesRevert", Meanings::revert),
          unary("SeriesEulerTransform", Meanings::eulerTransform),
          unary("SeriesInverseEulerTransform", Meanings::inverseEulerTransform),
          binary(POWER, (self, f, k) -> Shield.fromRules(F.Power(f, k), self.translation::varies)),
          binary("SeriesMultiply", (self, f, g) -> F.Times(f, g)),
          binary("SeriesDivide", (self, f, g) -> F.Divide(f, g)),
          binary("SeriesAccumulate", Meanings::accumulate),
          new Entry("SeriesCompose", 2, (self, args) -> self.compose(args.get(0), args.get(1))),
          new Entry(CLAIM, 1, (self, args) -> self.claim(args.get(0))),
          new Entry(SOLVE, 2, (self, args) -> self.solution(args.get(0), args.get(1))),
          new Entry("SeriesProduct", 1, (self, args) -> self.product(args.get(0))),
          new Entry("SeriesPowerSums", 1, (self, args) -> self.powerSums(args.get(0))));

  private interface Binary {
    IExpr apply(Meanings self, IExpr f, IExpr g);
  }

  private static Entry unary(String name, BiFunction<Meanings, IExpr, IExpr> formula) {
    return new Entry(name, 1, (self, args) -> formula.apply(self, self.operand(args.get(0))));
  }

  private static Entry binary(String name, Binary formula) {
    return new Entry(
        name,
        2,
        (self, args) -> formula.apply(self, self.operand(args.get(0)), self.operand(args.get(1))));
  }

  /** The function with a name, in either syntax. */
  static Entry entry(String function) {
    return ENTRIES.stream()
        .filter(entry -> Symbols.key(entry.name).equals(Symbols.key(function)))
        .findFirst()
        .orElseThrow(NoOpinionException::new);
  }

  /** The formula for a function and its arguments, which are rewritten code. */
  IExpr of(String function, List<IExpr> arguments) {
    return entry(function).formula.apply(this, arguments);
  }

  private IExpr operand(IExpr code) {
    return translation.truncations().operand(code);
  }

  /** Unlike the list in an argument, a claimed one holds the coefficients of powers of x - x0. */
  private IExpr claim(IExpr code) {
    IExpr value = translation.value(code);
    return value.isList()
        ? translation.sum(
            0, Math.min(n, value.argSize() - 1), k -> Interception.exact(value.getAt(k + 1)))
        : operand(value);
  }

  /** The series of the unknown, or the list of those of several. */
  private IExpr solution(IExpr equations, IExpr unknowns) {
    IExpr[] series =
        Residuals.ofEquations(translation, equations, unknowns).solution(n).stream()
            .map(f -> translation.truncations().series(f, translation.frame()))
            .toArray(IExpr[]::new);
    return translation.value(unknowns).isList() ? F.List(series) : series[0];
  }

  private IExpr timesFactorial(IExpr f) {
    List<IExpr> terms = translation.coefficients(f, n);
    return translation.sum(0, n, k -> F.Times(F.eval(F.Factorial(k)), terms.get(k)));
  }

  private IExpr accumulate(IExpr f, IExpr k) {
    return F.Times(f, F.Power(F.Subtract(F.C1, translation.frame().local()), k.negate()));
  }

  /** The outer series is read at the value of g, so it is cut only where g vanishes. */
  private IExpr compose(IExpr outer, IExpr inner) {
    IExpr g = operand(inner);
    ISymbol x = translation.frame().variable();
    IExpr start = F.eval(Interception.plain(F.subs(g, x, translation.frame().point())));
    if (!Frame.isFinite(start)) {
      start = translation.terms(g, 0).start() < 0 ? F.C1 : translation.coefficients(g, 0).get(0);
    }
    Frame own = new Frame(x, start);
    IExpr f = translation.in(own, translation.depth(), () -> operand(outer));
    return translation.truncations().substitute(f, x, g);
  }

  private IExpr product(IExpr factors) {
    IExpr list = factors.isList() ? factors : translation.value(factors);
    return list.argSize() == 0
        ? F.C1
        : F.ast(((IAST) list).stream().map(this::operand).toArray(IExpr[]::new), S.Times);
  }

  private IExpr powerSums(IExpr values) {
    IExpr[] sums = new IExpr[n + 1];
    Arrays.fill(sums, F.C0);
    for (IExpr a : (IAST) translation.value(values)) {
      Interrupts.check();
      IExpr power = F.C1;
      for (int k = 0; k <= n; k++) {
        sums[k] = sums[k].plus(power);
        power = power.times(Interception.exact(a));
      }
    }
    return translation.sum(0, n, k -> sums[k]);
  }

  /** The solution g of f(g) = x. Symja cannot guess it, and its InverseSeries is unsound. */
  private IExpr revert(IExpr f) {
    Frame frame = translation.frame();
    Truncations truncations = translation.truncations();
    Frame source = truncations.frameOf(f).orElse(frame);
    if (!source.equals(frame)) {
      // The same series in x, moved to the point at which its reversion is wanted.
      IExpr shift = F.Subtract(source.point(), frame.point());
      IExpr moved =
          truncations.substitute(f, source.variable(), Calls.plus(frame.variable(), shift));
      return Calls.plus(revert(translation.value(moved)), shift);
    }
    ISymbol x = frame.variable();
    WrittenCall problem =
        new WrittenCall("SeriesRevert", List.of(Interception.plain(f)), frame, BigInteger.ZERO);
    return new Residuals(translation, problem, g -> List.of(F.Subtract(F.subs(f, x, g.get(0)), x)))
        .guess(n)
        .map(g -> truncations.series(g.get(0), frame))
        .orElseGet(() -> byLagrange(f));
  }

  /** Term k is 1/k times term k - 1 of (x/f)^k. */
  private IExpr byLagrange(IExpr f) {
    List<IExpr> terms = translation.coefficients(f, Math.max(1, n));
    NoOpinionException.unless(translation.frame().point().isZero() && !terms.get(1).isZero());
    IntFunction<IExpr> power =
        k -> F.Power(translation.sum(0, k - 1, j -> terms.get(j + 1)), F.ZZ(-k));
    return translation.sum(
        1, n, k -> F.Divide(translation.coefficients(power.apply(k), k - 1).get(k - 1), F.ZZ(k)));
  }

  /** The product, with each factor written out by the binomial theorem. */
  private IExpr eulerTransform(IExpr f) {
    List<IExpr> exponents = translation.coefficients(f, n);
    IExpr[] product = new IExpr[n + 1];
    Arrays.setAll(product, i -> i == 0 ? F.C1 : F.C0);
    for (int k = 1; k <= n; k++) {
      IExpr[] before = product.clone();
      IExpr binomial = F.C1;
      for (int j = 1; j * k <= n; j++) {
        binomial = F.eval(F.Times(binomial, Calls.plus(exponents.get(k), F.ZZ(j - 1)), F.QQ(1, j)));
        for (int i = j * k; i <= n; i++) {
          product[i] =
              F.eval(F.Expand(Calls.plus(product[i], F.Times(binomial, before[i - j * k]))));
        }
      }
    }
    return translation.sum(0, n, i -> product[i]);
  }

  /** By Moebius, term k is the sum of mu(d)/d times term k/d of log f, over the divisors d of k. */
  private IExpr inverseEulerTransform(IExpr f) {
    List<IExpr> log = translation.coefficients(Shield.onBranch(F.Log(f)), n);
    return translation.sum(
        1,
        n,
        k ->
            IntStream.rangeClosed(1, k)
                .filter(d -> k % d == 0)
                .<IExpr>mapToObj(
                    d -> F.Times(F.eval(F.MoebiusMu(F.ZZ(d))), F.QQ(1, d), log.get(k / d)))
                .reduce(F.C0, Calls::plus));
  }
}
