package io.github.symjaseries.plugin.special;

import static io.github.symjaseries.plugin.special.Formulas.plus;
import static io.github.symjaseries.plugin.special.Formulas.times;
import static io.github.symjaseries.plugin.special.Formulas.value;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.graph.Analytic;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.graph.Start;
import io.github.symjaseries.plugin.host.Calls;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The gamma function and its quotients. Gamma(c + u) is Gamma(c) times the exponential of the sum
 * of PolyGamma(k - 1, c) u^k/k!. An integer c is first moved to 1, which takes out the poles.
 */
public final class Gamma {
  /** The most linear factors that a shift or a polynomial is written with. */
  private static final int MAX_FACTORS = 1 << 16;

  private Gamma() {}

  /** Gamma(f). */
  public static Node of(Node f) {
    return Start.choose(
        f,
        start -> {
          if (start.isPole()) {
            throw new UnsupportedInputException("Gamma of a pole is an essential singularity");
          }
          IExpr c = start.coefficient();
          if (Nodes.valueOf(f).isPresent()) {
            return Formulas.number(F.Gamma(c));
          }
          Node u = start.rest(f);
          if (!c.isInteger()) {
            return times(F.Gamma(c), Nodes.exp(Analytic.of(new Logarithm(c), u)));
          }
          Node atOne = Nodes.exp(Analytic.of(new Logarithm(F.C1), u));
          return c.isPositive()
              ? Nodes.multiply(atOne, rising(plus(F.C1, u), c.dec()))
              : Nodes.divide(atOne, rising(f, c.negate().inc()));
        });
  }

  /** f!. */
  public static Node factorial(Node f) {
    return of(plus(F.C1, f));
  }

  /** Gamma(a + n)/Gamma(a), which is a rational function of a for an integer n. */
  public static Node pochhammer(Node a, Node n) {
    Optional<IExpr> count = Nodes.valueOf(n).filter(IExpr::isInteger);
    if (count.isEmpty()) {
      return Nodes.divide(of(Nodes.add(a, n)), of(a));
    }
    return count.get().isNegative()
        ? Formulas.reciprocal(rising(Nodes.add(a, n), count.get().negate()))
        : rising(a, count.get());
  }

  /** n!/(k! (n - k)!), which is a polynomial in n for an integer k. */
  public static Node binomial(Node n, Node k) {
    Optional<IExpr> count = Nodes.valueOf(k).filter(IExpr::isInteger);
    if (count.isEmpty()) {
      return Nodes.divide(
          factorial(n), Nodes.multiply(factorial(k), factorial(Nodes.subtract(n, k))));
    }
    if (count.get().isNegative()) {
      return Nodes.constant(F.C0);
    }
    Node falling = rising(plus(F.Subtract(F.C1, count.get()), n), count.get());
    return times(F.Power(F.Factorial(count.get()), F.CN1), falling);
  }

  /** a (a + 1) ... (a + count - 1). */
  private static Node rising(Node a, IExpr count) {
    if (count.evalf() > MAX_FACTORS) {
      throw new LimitExceededException(
          Excerpt.of(count) + " factors of a factorial are over the limit of " + MAX_FACTORS);
    }
    return Nodes.product(
        IntStream.range(0, count.toIntDefault()).mapToObj(k -> plus(F.ZZ(k), a)).toList());
  }

  /** log Gamma(c + u) - log Gamma(c). */
  private record Logarithm(IExpr c) implements Analytic.Maclaurin {
    @Override
    public <V, C> V terms(Domain<V, C> domain, int n) {
      return domain.vector(n, k -> k == 0 ? F.C0 : value(term(k)));
    }

    private IExpr term(int k) {
      Interrupts.check();
      if (c.equals(F.C1D2)) { // by Legendre's duplication formula
        IExpr doubled =
            F.Times(F.Subtract(F.Power(F.C2, F.ZZ(k)), F.C1), new Logarithm(F.C1).term(k));
        return k == 1 ? Calls.plus(doubled, F.Times(F.CN2, F.Log(F.C2))) : doubled;
      }
      return k > 1 && c.isOne()
          ? F.Divide(F.Zeta(F.ZZ(k)), F.ZZ(k % 2 == 0 ? k : -k))
          : F.Divide(F.PolyGamma(F.ZZ(k - 1), c), F.Factorial(F.ZZ(k)));
    }

    @Override
    public boolean isReal() {
      return Formulas.isReal(c);
    }

    @Override
    public boolean isRational() {
      return false;
    }
  }
}
