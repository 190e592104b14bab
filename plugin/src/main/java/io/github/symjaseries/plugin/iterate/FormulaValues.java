package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.core.work.Limits;
import io.github.symjaseries.plugin.convert.BadCallException;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.domain.OutsideDomainException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Evaluates formulas in a domain. Sums, products, integer powers and the usual sequences are worked
 * out there, so that 2^Binomial[k, 2]/k! modulo m never becomes a long number. Where that fails, as
 * for a quotient of two multiples of m, the exact value decides.
 */
final class FormulaValues<C> {
  /** Sequences are tabulated as far as this index. */
  private static final int MAX_TABLE = 1 << 24;

  /** A table grows by at most this many entries, or its own length, for one value. */
  private static final int MAX_GROWTH = 1 << 10;

  private final Domain<?, C> domain;
  private final Scalars<C> scalars;
  private final Frame frame;
  private final Map<ISymbol, List<C>> tables = new HashMap<>();

  FormulaValues(Domain<?, C> domain, Frame frame) {
    this.domain = domain;
    this.scalars = domain.ring().scalars();
    this.frame = frame;
  }

  C of(Formula formula, Indices at) {
    try {
      return inDomain(formula, at);
    } catch (OutsideDomainException | NoAnswerException | BadCallException e) {
      return exactly(formula, at);
    }
  }

  private C exactly(Formula formula, Indices at) {
    return domain.of(frame.toCoefficient(formula.value(at)));
  }

  private C inDomain(Formula formula, Indices at) {
    if (formula instanceof Formula.Fold fold) {
      return fold(fold, at);
    }
    if (!(formula instanceof Formula.Call call)) {
      return exactly(formula, at);
    }
    List<Formula> arguments = call.arguments();
    if (call.head() == S.Plus || call.head() == S.Times) {
      C total = inDomain(arguments.get(0), at);
      for (int i = 1; i < arguments.size(); i++) {
        total = combine(call.head() == S.Times, total, inDomain(arguments.get(i), at));
      }
      return total;
    }
    if (call.is(S.Power, 2) && arguments.get(1).value(at) instanceof IInteger k) {
      return k.isZero()
          ? scalars.of(1)
          : scalars.pow(inDomain(arguments.get(0), at), k.toBigNumerator());
    }
    C tabulated = sequence(call, at);
    return tabulated == null ? exactly(call, at) : tabulated;
  }

  private C combine(boolean isProduct, C a, C b) {
    return isProduct ? scalars.multiply(a, b) : scalars.add(a, b);
  }

  private C fold(Formula.Fold fold, Indices at) {
    Range.Progression values = fold.range().at(at);
    C total = scalars.of(fold.isProduct() ? 1 : 0);
    for (int i = 0, count = Limits.requireTerms(values.count()); i < count; i++) {
      total = combine(fold.isProduct(), total, inDomain(fold.body(), values.at(i)));
    }
    return total;
  }

  private @Nullable C sequence(Formula.Call call, Indices at) {
    ISymbol head = call.head();
    List<Formula> arguments = call.arguments();
    boolean modular = domain.modulus().signum() > 0;
    if (modular && call.is(S.Binomial, 2)) {
      long n = Arithmetic.toInt(arguments.get(0).value(at));
      long k = Arithmetic.toInt(arguments.get(1).value(at));
      return Math.min(k, n - k) > 2 ? factorialQuotient(n, k, n - k) : null;
    }
    if (modular && call.is(S.CatalanNumber, 1)) {
      long n = Arithmetic.toInt(arguments.get(0).value(at));
      return factorialQuotient(2 * n, n, n + 1);
    }
    boolean recurrent =
        head == S.Factorial
            || head == S.Factorial2
            || head == S.HarmonicNumber
            || head == S.Fibonacci
            || head == S.LucasL;
    return recurrent && arguments.size() == 1
        ? lookUp(head, Arithmetic.toInt(arguments.get(0).value(at)))
        : null;
  }

  /** n!/(a! b!), or null if it is not to be had from the table. */
  private @Nullable C factorialQuotient(long n, long a, long b) {
    C top = lookUp(S.Factorial, n);
    C left = lookUp(S.Factorial, a);
    C right = lookUp(S.Factorial, b);
    if (top == null || left == null || right == null) {
      return null;
    }
    C bottom = scalars.multiply(left, right);
    return scalars.isUnit(bottom) ? scalars.divide(top, bottom) : null;
  }

  /** Entry n of a sequence, or null if it is out of the table's reach. */
  private @Nullable C lookUp(ISymbol head, long n) {
    List<C> table = tables.computeIfAbsent(head, key -> new ArrayList<>());
    boolean distant = domain.modulus().signum() == 0 && n > 2L * table.size() + MAX_GROWTH;
    if (n < 0 || n > MAX_TABLE || distant) {
      return null;
    }
    for (int k = table.size(); k <= n; k++) {
      Interrupts.check();
      table.add(k < 2 ? domain.of(F.eval(F.unaryAST1(head, F.ZZ(k)))) : next(head, table, k));
    }
    return table.get((int) n);
  }

  private C next(ISymbol head, List<C> table, int k) {
    if (head == S.Factorial || head == S.Factorial2) {
      return scalars.multiply(table.get(head == S.Factorial ? k - 1 : k - 2), scalars.of(k));
    }
    C step =
        head == S.HarmonicNumber ? scalars.divide(scalars.of(1), scalars.of(k)) : table.get(k - 2);
    return scalars.add(table.get(k - 1), step);
  }
}
