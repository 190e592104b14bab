package io.github.symjaseries.plugin.special;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.graph.Analytic;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.host.Calls;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The series pFq with evaluated parameters. Term k + 1 is term k times the product of the a + k
 * over that of k + 1 and the b + k, so n terms take O(n) operations on coefficients.
 *
 * @param upper the parameters a
 * @param lower the parameters b
 */
public record Hypergeometric(List<IExpr> upper, List<IExpr> lower) implements Analytic.Maclaurin {
  /** The most terms that vanish at the start of a regularized function. */
  private static final long MAX_SHIFT = 1 << 16;

  /** The function of a series that vanishes at 0. */
  public Node of(Node z) {
    if (firstZero(lower) < firstZero(upper)) {
      throw new NoAnswerException(
          "the hypergeometric series has the lower parameter " + -firstZero(lower));
    }
    return Analytic.of(this, z);
  }

  /** The same over the product of the Gamma(b), which is finite for all b. */
  public Node regularized(Node z) {
    long shift = poles(lower).map(b -> b + 1).max().orElse(0);
    if (shift > MAX_SHIFT) {
      throw new LimitExceededException("a lower parameter is beyond the limit of -" + MAX_SHIFT);
    }
    IExpr s = F.ZZ(shift);
    IASTAppendable first = F.TimesAlloc(upper.size() + lower.size() + 1);
    first.append(F.Power(F.Factorial(s), F.CN1));
    upper.forEach(a -> first.append(shift == 0 ? F.C1 : F.Pochhammer(a, s)));
    lower.forEach(b -> first.append(F.Power(F.Gamma(Calls.plus(b, s)), F.CN1)));
    if (shift == 0) {
      return Formulas.times(first, of(z));
    }
    Node rest = new Hypergeometric(moved(upper, s, F.C1), moved(lower, s, s.inc())).of(z);
    return Formulas.times(first, Nodes.multiply(Nodes.power(z, new BigFraction(shift)), rest));
  }

  private static List<IExpr> moved(List<IExpr> parameters, IExpr shift, IExpr another) {
    return Stream.concat(
            parameters.stream().map(p -> F.eval(Calls.plus(p, shift))), Stream.of(another))
        .toList();
  }

  /** The k for which some parameter plus k is 0. */
  private static LongStream poles(List<IExpr> parameters) {
    return parameters.stream()
        .filter(p -> p.isInteger() && !p.isPositive())
        .mapToLong(p -> (long) Math.min(-p.evalf(), Integer.MAX_VALUE));
  }

  private static long firstZero(List<IExpr> parameters) {
    return poles(parameters).min().orElse(Long.MAX_VALUE);
  }

  @Override
  public boolean isReal() {
    return Stream.concat(upper.stream(), lower.stream()).allMatch(Formulas::isReal);
  }

  @Override
  public boolean isRational() {
    return Stream.concat(upper.stream(), lower.stream()).allMatch(IExpr::isRational);
  }

  @Override
  public <V, C> V terms(Domain<V, C> domain, int n) {
    Scalars<C> scalars = domain.ring().scalars();
    List<C> a = upper.stream().map(domain::of).toList();
    List<C> b = Stream.concat(lower.stream(), Stream.of(F.C1)).map(domain::of).toList();
    int count = (int) Math.min(n - 1, firstZero(upper)) + 1;
    return RatioSequence.of(
        domain, count, k -> scalars.divide(product(scalars, a, k), product(scalars, b, k)));
  }

  private static <C> C product(Scalars<C> scalars, List<C> parameters, int k) {
    C index = scalars.of(k);
    C product = scalars.of(1);
    for (C parameter : parameters) {
      product = scalars.multiply(product, scalars.add(parameter, index));
    }
    return product;
  }
}
