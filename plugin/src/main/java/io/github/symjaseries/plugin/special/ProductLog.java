package io.github.symjaseries.plugin.special;

import static io.github.symjaseries.plugin.special.Formulas.plus;
import static io.github.symjaseries.plugin.special.Formulas.times;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.graph.Analytic;
import io.github.symjaseries.plugin.graph.Cuts;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.graph.Side;
import io.github.symjaseries.plugin.graph.Start;
import java.math.BigInteger;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Lambert's W on its principal branch. */
public final class ProductLog {
  private static final BranchCut CUT = BranchCut.upTo(F.Negate(F.Exp(F.CN1)));

  private ProductLog() {}

  /**
   * W(f). Where f starts with c = w exp(w), it is w + t for the t with (1 + t/w) exp(t) = f/c,
   * which covers the branch point -1/E.
   */
  public static Node of(Node f) {
    return Start.choose(
        f,
        start -> {
          if (start.isPole()) {
            throw new UnsupportedInputException("ProductLog of a pole has iterated logarithms");
          }
          if (start.vanishes()) {
            return Analytic.isMonomial(f)
                ? Nodes.multiply(f, Analytic.of(new OverArgument(), f))
                : Analytic.lambertW(f);
          }
          IExpr c = start.coefficient();
          boolean onCut = CUT.contains(c);
          boolean below = onCut && CUT.sideOf(f) == Side.BELOW;
          // Below its cut, the principal branch joins the branch -1.
          IExpr w = Formulas.value(below ? F.binaryAST2(S.ProductLog, F.CN1, c) : F.ProductLog(c));
          Node t = Nodes.variable();
          Node ratio = Nodes.multiply(plus(F.C1, times(F.Power(w, F.CN1), t)), Nodes.exp(t));
          Node step = times(F.Power(F.Negate(c), F.CN1), start.rest(f));
          Node series =
              plus(w, Nodes.composeTermwise(Nodes.revert(plus(F.C1, times(F.CN1, ratio))), step));
          return onCut ? Cuts.forPositiveVariable(series) : series;
        });
  }

  /** W(z)/z is the sum of (k + 1)^(k - 1) (-z)^k/k!. */
  private static final class OverArgument implements Analytic.Maclaurin {
    @Override
    public <V, C> V terms(Domain<V, C> domain, int n) {
      SeriesRing<V, C> ring = domain.ring();
      Scalars<C> scalars = ring.scalars();
      V signedReciprocals =
          RatioSequence.of(domain, n, k -> scalars.divide(scalars.of(-1), scalars.of(k + 1)));
      return ring.vector(
          n,
          k -> {
            Interrupts.check();
            C power = scalars.pow(scalars.of(k + 1), BigInteger.valueOf(k - 1L));
            return scalars.multiply(power, ring.get(signedReciprocals, k));
          });
    }

    @Override
    public boolean isRational() {
      return true;
    }
  }
}
