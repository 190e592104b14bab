package io.github.symjaseries.plugin.verify;

import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.expand.Spec;
import io.github.symjaseries.plugin.host.Calls;
import io.github.symjaseries.plugin.host.Symbols;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
record Formulas(Translation translation, int n) {
  private record Entry(String name, int arity, BiFunction<Formulas, List<IExpr>, IExpr> formula) {}

  private static final List<Entry> ENTRIES =
      List.of(
          unary("SeriesExpand", (self, f) -> f),
          unary("SeriesTerms", (self, f) -> f),
          unary("SeriesNthTerm", (self, f) -> f),
          unary("SeriesTermsEGF", Formulas::timesFactorial),
          unary("SeriesInverse", (self, f) -> F.Power(f, F.CN1)),
          unary("SeriesSqrt", (self, f) -> F.Sqrt(f)),
          unary("SeriesLog", (self, f) -> F.Log(f)),
          unary("SeriesExp", (self, f) -> F.Exp(f)),
          unary("SeriesRevert", Formulas::revert),
          unary("SeriesEulerTransform", Formulas::eulerTransform),
          unary("SeriesInverseEulerTransform", Formulas::inverseEulerTransform),
          binary("SeriesPow", (self, f, k) -> F.Power(f, k)),
          binary("SeriesMultiply", (self, f, g) -> F.Times(f, g)),
          binary("SeriesDivide", (self, f, g) -> F.Divide(f, g)),
          binary("SeriesAccumulate", Formulas::accumulate),
          new Entry("SeriesCompose", 2, (self, args) -> self.compose(args.get(0), args.get(1))),
          new Entry("SeriesProduct", 1, (self, args) -> self.product(args.get(0))),
          new Entry("SeriesPowerSums", 1, (self, args) -> self.powerSums(args.get(0))));

  /** The functions whose value inside an expression is no series. */
  private static final Set<String> NOT_NESTED =
      Set.of("SeriesTerms", "SeriesTermsEGF", "SeriesNthTerm", "SeriesPowerSums");

  private interface Binary {
    IExpr apply(Formulas self, IExpr f, IExpr g);
  }

  private static Entry unary(String name, BiFunction<Formulas, IExpr, IExpr> formula) {
    return new Entry(name, 1, (self, args) -> formula.apply(self, self.operand(args.get(0))));
  }

  private static Entry binary(String name, Binary formula) {
    return new Entry(
        name,
        2,
        (self, args) -> formula.apply(self, self.operand(args.get(0)), self.operand(args.get(1))));
  }

  /** The formula for a function and its held arguments. */
  IExpr of(String function, List<IExpr> arguments) {
    return ENTRIES.stream()
        .filter(entry -> entry.name.equals(function))
        .findFirst()
        .orElseThrow(BeyondSymjaException::new)
        .formula
        .apply(this, arguments);
  }

  /** The formula for a call inside an expression, unless Symja can be left alone with it. */
  Optional<IExpr> nested(IAST call) {
    String head = call.topHead().getSymbolName();
    if (!call.topHead().isBuiltInSymbol() || !head.startsWith(Symbols.key("Series"))) {
      return forSymjaHead(call, head);
    }
    Entry entry =
        ENTRIES.stream()
            .filter(e -> Symbols.key(e.name).equals(head) && !NOT_NESTED.contains(e.name))
            .filter(e -> isInFrame(call.stream().skip(e.arity).toList()))
            .findFirst()
            .orElseThrow(BeyondSymjaException::new);
    return Optional.of(entry.formula.apply(this, call.stream().limit(entry.arity).toList()));
  }

  /** Symja lacks QPochhammer, is unsound on two of the others, and is slow to integrate. */
  private Optional<IExpr> forSymjaHead(IAST call, String head) {
    if (call.isAST(S.Integrate)) {
      return Optional.of(integral(call));
    }
    if (call.isAST(S.InverseSeries)) {
      return Optional.of(revert(operand(call.arg1())));
    }
    if (call.isAST(S.ComposeSeries)) {
      return call.stream().reduce(this::compose);
    }
    if (!head.equals(Symbols.key("QPochhammer"))) {
      return Optional.empty();
    }
    ISymbol k = F.Dummy("k");
    IExpr q = call.get(Math.min(2, call.argSize()));
    IExpr last = call.isAST3() ? F.Subtract(call.arg3(), F.C1) : F.CInfinity;
    IExpr factor = F.Subtract(F.C1, F.Times(call.arg1(), F.Power(q, k)));
    return Optional.of(operand(F.Product(factor, F.List(k, F.C0, last))));
  }

  private IExpr integral(IAST call) {
    if (!call.isAST2() || !call.arg2().equals(symja().frame().variable())) {
      throw new BeyondSymjaException();
    }
    List<IExpr> terms = symja().coefficients(operand(call.arg1()), n);
    return symja().sum(1, terms.size(), k -> F.Divide(terms.get(k - 1), F.ZZ(k)));
  }

  /** Whether a range, without options, names the variable and the point of the whole. */
  private boolean isInFrame(List<IExpr> range) {
    return range.stream().noneMatch(IExpr::isRuleAST)
        && Spec.of(range.stream().map(F::eval).toList())
            .frame()
            .filter(symja().frame()::equals)
            .isPresent();
  }

  private SymjaSeries symja() {
    return translation.symja();
  }

  private IExpr operand(IExpr expr) {
    return translation.operand(expr);
  }

  private IExpr timesFactorial(IExpr f) {
    List<IExpr> terms = symja().coefficients(f, n);
    return symja().sum(0, n, k -> F.Times(F.Factorial(k), terms.get(k)));
  }

  private IExpr accumulate(IExpr f, IExpr k) {
    return F.Times(f, F.Power(F.Subtract(F.C1, symja().frame().local()), k.negate()));
  }

  /** Only where g vanishes can the outer series be cut. */
  private IExpr compose(IExpr outer, IExpr inner) {
    IExpr g = operand(inner);
    Frame frame = symja().frame();
    boolean vanishes = F.eval(F.subs(g, frame.variable(), frame.point())).isZero();
    int depth = vanishes ? translation.depth() : Translation.WHOLE;
    Frame origin = new Frame(frame.variable(), F.C0);
    IExpr f = new Translation(new SymjaSeries(origin), depth).operand(outer);
    return F.subs(f, frame.variable(), g);
  }

  private IExpr product(IExpr factors) {
    IExpr list = factors.isList() ? factors : translation.value(factors);
    return ((IAST) list).map(this::operand, 1).setAtCopy(0, S.Times);
  }

  private IExpr powerSums(IExpr values) {
    IExpr[] sums = new IExpr[n + 1];
    Arrays.fill(sums, F.C0);
    for (IExpr a : (IAST) values) {
      Interrupts.check();
      IExpr power = F.C1;
      for (int k = 0; k <= n; k++) {
        sums[k] = sums[k].plus(power);
        power = power.times(a);
      }
    }
    return symja().sum(0, n, k -> sums[k]);
  }

  /** By Lagrange, term k is 1/k times term k - 1 of (x/f)^k. Symja's InverseSeries is unsound. */
  private IExpr revert(IExpr f) {

    List<IExpr> terms = symja().coefficients(f, Math.max(1, n));
    if (!symja().frame().point().isZero() || terms.get(1).isZero()) {
      throw new BeyondSymjaException();
    }
    IntFunction<IExpr> power = k -> F.Power(symja().sum(0, k - 1, j -> terms.get(j + 1)), F.ZZ(-k));
    return symja()
        .sum(1, n, k -> F.Divide(symja().coefficients(power.apply(k), k - 1).get(k - 1), F.ZZ(k)));
  }

  /** The product, with each factor written out by the binomial theorem. */
  private IExpr eulerTransform(IExpr f) {

    List<IExpr> exponents = symja().coefficients(f, n);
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
    return symja().sum(0, n, i -> product[i]);
  }

  /** By Moebius, term k is the sum of mu(d)/d times term k/d of log f, over the divisors d of k. */
  private IExpr inverseEulerTransform(IExpr f) {
    List<IExpr> log = symja().coefficients(F.Log(f), n);
    return symja()
        .sum(
            1,
            n,
            k ->
                IntStream.rangeClosed(1, k)
                    .filter(d -> k % d == 0)
                    .<IExpr>mapToObj(d -> F.Times(F.MoebiusMu(F.ZZ(d)), F.QQ(1, d), log.get(k / d)))
                    .reduce(F.C0, Calls::plus));
  }
}
