package io.github.symjaseries.plugin.special;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.coefficient.ComplexParts;
import io.github.symjaseries.plugin.coefficient.ComplexParts.Sign;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.graph.Cuts;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.graph.Side;
import java.util.List;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * An interval of the real axis across which a function jumps. On the cut itself the function has
 * its limit from one side, or else the mean of both.
 *
 * @param from the lower end, or -Infinity
 * @param to the upper end, or Infinity
 * @param attached the side whose limit the function has on the cut; ALONG for the mean
 */
public record BranchCut(IExpr from, IExpr to, Side attached) {
  /** The cut from -Infinity, as the logarithm has it. */
  public static BranchCut upTo(IExpr end) {
    return new BranchCut(F.CNInfinity, end, Side.ABOVE);
  }

  /** The cut to Infinity, as log(end - z) has it. */
  public static BranchCut startingAt(IExpr end) {
    return new BranchCut(end, F.CInfinity, Side.BELOW);
  }

  /** Whether a constant lies strictly between the ends. One with a parameter is taken not to. */
  public boolean contains(IExpr c) {
    if (!ComplexParts.hasValue(c)) {
      return false;
    }
    Sign height = ComplexParts.IMAGINARY.signOf(c);
    if (height.isStrict()) {
      return false;
    }
    List<Sign> margins = List.of(margin(from, c), margin(c, to));
    if (margins.contains(Sign.NEGATIVE) || margins.contains(Sign.ZERO)) {
      return false;
    }
    if (height == Sign.UNKNOWN || margins.contains(Sign.UNKNOWN)) {
      throw new UnsupportedInputException(
          "cannot tell whether " + Excerpt.of(c) + " lies on a branch cut");
    }
    return true;
  }

  private static Sign margin(IExpr low, IExpr high) {
    return low.isDirectedInfinity() || high.isDirectedInfinity()
        ? Sign.POSITIVE
        : ComplexParts.REAL.signOf(Formulas.value(F.Subtract(high, low)));
  }

  /** The side whose limit the function has at z, which starts on the cut. */
  public Side sideOf(Node z) {
    Side side = Side.of(z);
    return side == Side.ALONG ? attached : side;
  }

  /**
   * A function at a z that starts on the cut. Seen from the other side, a function with f(conj z) =
   * conj f(z) has the conjugate series. The two that have the mean on their cut, ExpIntegralEi and
   * LogIntegral, lie Pi I above or below it.
   *
   * @param onCut the series of the function along the cut, at the start of z
   * @param step z without its constant term
   */
  public Node beside(Node onCut, Node z, Node step) {
    Side side = sideOf(z);
    Node series = onCut;
    if (side != attached) {
      series =
          attached == Side.ALONG
              ? Formulas.plus(F.Times(side == Side.ABOVE ? F.CI : F.CNI, S.Pi), onCut)
              : Nodes.coefficientwise(onCut, c -> Formulas.value(ComplexParts.conjugate(c)));
    }
    return Cuts.forPositiveVariable(Nodes.composeTermwise(series, step));
  }
}
