package io.github.symjaseries.plugin.host;

import io.github.symjaseries.core.work.Interrupts;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The parts of a {@code SeriesData}: {@code terms} from the exponent start/d on, and
 * O(x^(order/d)).
 *
 * @param terms a list
 */
public record SeriesData(IExpr variable, IExpr point, IAST terms, int start, int order, int d) {
  /** Up to this many terms, Symja puts a polynomial into its canonical form itself. */
  private static final int SHORT_POLYNOMIAL = 32;

  /** Takes one of Symja's series apart, in linear time. */
  public static SeriesData of(ASTSeriesData series) {
    return new SeriesData(
        series.get(1),
        series.get(2),
        (IAST) series.get(3),
        series.get(4).toIntDefault(),
        series.get(5).toIntDefault(),
        series.get(6).toIntDefault());
  }

  /** The parts of a call of {@code SeriesData} with evaluated arguments, if it is well formed. */
  public static Optional<SeriesData> ofCall(IAST call) {
    if (call.argSize() < 5 || call.argSize() > 6 || !call.arg3().isList()) {
      return Optional.empty();
    }
    int start = call.get(4).toIntDefault();
    int order = call.get(5).toIntDefault();
    int d = call.argSize() == 6 ? call.get(6).toIntDefault() : 1;
    return start == Integer.MIN_VALUE || order == Integer.MIN_VALUE || d < 1
        ? Optional.empty()
        : Optional.of(
            new SeriesData(call.arg1(), call.arg2(), (IAST) call.arg3(), start, order, d));
  }

  /** The user's symbols that evaluation looks at in the coefficients of a series. */
  public static Set<ISymbol> parameters(ASTSeriesData series) {
    return series instanceof SeriesValue value ? value.parameters() : Set.of();
  }

  /** The coefficient of (x - x0)^(k/d), in constant time. */
  public static IExpr term(ASTSeriesData series, int k) {
    return series instanceof SeriesValue value ? value.term(k) : series.coefficient(k);
  }

  /** The series as a value in Symja. */
  public IExpr toExpr() {
    return new SeriesValue(this);
  }

  /** The same series with a function applied to each term. */
  public SeriesData map(UnaryOperator<IExpr> function) {
    return new SeriesData(variable, point, terms.map(function, 1), start, order, d);
  }

  /** Whether a term holds the variable outside Log[x - x0], as after {@code s /. a -> x}. */
  public boolean hasVariableInTerms() {
    return variable.isSymbol()
        && terms.exists(
            c -> !c.isFree(variable) && !F.subs(c, F.Log(local()), F.C1).isFree(variable));
  }

  /** The same for one of Symja's series; as a rule in constant time. */
  public static boolean hasVariableInTerms(ASTSeriesData series) {
    return parameters(series).contains(series.arg1()) && of(series).hasVariableInTerms();
  }

  /** x - x0. */
  public IExpr local() {
    return point.isZero() ? variable : F.eval(F.Subtract(variable, point));
  }

  /** (x - x0)^(k/d), not evaluated. */
  private IExpr power(IExpr local, long k) {
    return k == d ? local : F.Power(local, d == 1 ? F.ZZ(k) : F.QQ(k, d).normalize());
  }

  /** The terms by rising exponent and the O term, as a sum that must not be evaluated. */
  public IExpr display() {
    ISymbol t = F.Dummy("t");
    IASTAppendable sum = map(Numbers::widened).summands(t).map(F::eval, 1).copyAppendable();
    sum.append(power(F.unaryAST1(S.O, t), order));
    return F.subs(sum.oneIdentity0(), t, local());
  }

  /** The sum of the nonzero terms by rising exponent, not evaluated. */
  private IASTAppendable summands(IExpr local) {
    IASTAppendable sum = F.PlusAlloc(terms.size());
    for (int i = 1; i < terms.size(); i++) {
      Interrupts.check();
      IExpr c = terms.get(i);
      long k = start + i - 1L;
      if (!Numbers.isZero(c)) {
        sum.append(
            k == 0
                ? Numbers.widened(c)
                : c.equals(F.C1) ? power(local, k) : F.Times(c, power(local, k)));
      }
    }
    return sum;
  }

  /**
   * The sum of the terms, for Symja to evaluate. That would take quadratic time, so a long
   * polynomial with rational terms, which is in Symja's order already, is marked as evaluated.
   */
  public IASTAppendable normal() {
    IASTAppendable sum = summands(local());
    boolean polynomial = variable.isSymbol() && point.isZero() && start >= 0 && d == 1;
    if (polynomial && sum.size() > SHORT_POLYNOMIAL && terms.forAll(IExpr::isRational)) {
      sum.addEvalFlags(
          IAST.IS_SORTED | IAST.IS_FLATTENED | IAST.IS_HASH_EVALED | IAST.BUILT_IN_EVALED);
    }
    return sum;
  }
}
