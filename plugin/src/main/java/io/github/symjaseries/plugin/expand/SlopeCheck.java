package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.host.Calls;
import org.hipparchus.complex.Complex;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Tests a derivative against a difference quotient, since some of Symja's formulas are wrong. */
final class SlopeCheck {
  /** The distance from the point of expansion, which may be singular. */
  private static final double OFFSET = 0.1371;

  private static final double STEP = 1e-4;
  private static final double TOLERANCE = 1e-3;

  private final Frame frame;
  private final SampleValues samples;

  private SlopeCheck(Frame frame, SampleValues samples) {
    this.samples = samples;
    this.frame = frame;
  }

  /** Whether both sides have numbers that agree. A formal derivative rests on no formula. */
  static boolean passes(IExpr function, IExpr derivative, Frame frame) {
    if (!derivative.isFree(S.Derivative, true)) {
      return true;
    }
    return agree(
            new SlopeCheck(frame, SampleValues.fractions(frame.variable())), function, derivative)
        || agree(
            new SlopeCheck(frame, SampleValues.integers(frame.variable())), function, derivative);
  }

  private static boolean agree(SlopeCheck check, IExpr function, IExpr derivative) {
    Complex claimed = check.at(derivative, OFFSET);
    Complex measured =
        check
            .at(function, OFFSET + STEP)
            .subtract(check.at(function, OFFSET - STEP))
            .divide(2 * STEP);
    return claimed.subtract(measured).norm() <= TOLERANCE * (STEP + measured.norm());
  }

  /** The value at a distance from the point, or NaN. */
  private Complex at(IExpr expr, double distance) {
    IExpr moved = F.subs(expr, frame.variable(), Calls.plus(frame.point(), F.num(distance)));
    return Quadrature.number(EvalEngine.get().evalQuiet(samples.of(moved)));
  }
}
