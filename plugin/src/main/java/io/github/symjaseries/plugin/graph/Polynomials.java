package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.core.toolbox.PolynomialDivision;
import io.github.symjaseries.core.toolbox.PowerSums;
import io.github.symjaseries.core.work.Limits;
import io.github.symjaseries.plugin.domain.OutsideDomainException;
import java.util.List;
import java.util.function.IntFunction;
import org.matheclipse.core.interfaces.IExpr;

/** Operations that need every term of their operands. */
public final class Polynomials {
  private Polynomials() {}

  /** Whether the node is a polynomial by its form. */
  public static boolean isPolynomial(Node node) {
    return node.degree() < Node.NO_POLYNOMIAL;
  }

  /** Whether the node is a polynomial of at most this degree by its form. */
  public static boolean hasDegreeAtMost(Node node, long degree) {
    return node.degree() <= (double) degree;
  }

  /** p(a + x). */
  public static Node shift(Node polynomial, IExpr point) {
    return point.isZero() ? polynomial : new Substitution.Shift(polynomial, point);
  }

  /** The quotient and the remainder of two polynomials. */
  public static List<Node> quotientRemainder(Node dividend, Node divisor) {
    Node quotient = new Quotient(dividend, divisor);
    return List.of(quotient, Nodes.subtract(dividend, Nodes.multiply(quotient, divisor)));
  }

  /** The series of the power sums of evaluated constants. */
  public static Node powerSums(int count, IntFunction<IExpr> values) {
    return new Node(List.of()) {
      @Override
      protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
        V vector = expansion.domain().vector(count, values);
        SeriesAlgebra<V, C> algebra = expansion.algebra();
        return algebra.compute(0, 1, Order.EXACT, n -> PowerSums.of(algebra.ring(), vector, n));
      }
    };
  }

  /** All the coefficients of a polynomial, without trailing zeros. */
  static <V, C> V terms(Expansion<V, C> expansion, Node polynomial) {
    Expansion<V, C> whole = expansion.at(SeriesAlgebra.UNBOUNDED);
    Series<V> p = whole.of(polynomial);
    if (!p.order().isExact()) {
      throw new LimitExceededException("the degree of a polynomial is over the limit");
    }
    return whole.algebra().terms(p, 0, p.isZero() ? 0 : Limits.requireTerms(p.end()));
  }

  private static final class Quotient extends Node {
    Quotient(Node dividend, Node divisor) {
      super(List.of(dividend, divisor));
    }

    @Override
    protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
      SeriesRing<V, C> ring = expansion.algebra().ring();
      Node divisor = operands.get(1);
      V g = terms(expansion, divisor);
      if (expansion.guide().isPresent() && ring.length(g) - 1 < divisor.degree()) {
        throw new OutsideDomainException(); // the exact divisor may have a higher degree
      }
      if (ring.length(g) == 0) {
        throw new NoAnswerException("the divisor is zero");
      }
      V f = terms(expansion, operand());
      return expansion.algebra().polynomial(PolynomialDivision.of(ring, f, g).quotient());
    }
  }
}
