package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.graph.Side;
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
  private static final double HAIR = 1e-8;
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

  /**
   * Whether Symja's number at a point of a cut is not its limit from the side that it should be.
   */
  static boolean jumps(IExpr function, Frame frame, Side attached) {
    if (attached == Side.ALONG) {
      return false;
    }
    SlopeCheck check = new SlopeCheck(frame, SampleValues.fractions(frame.variable()));
    Complex on = check.at(function, F.C0);
    Complex beside = check.at(function, F.complexNum(0, attached == Side.ABOVE ? HAIR : -HAIR));
    return on.subtract(beside).norm() > TOLERANCE * (STEP + on.norm());
  }

  private static boolean agree(SlopeCheck check, IExpr function, IExpr derivative) {
    Complex claimed = check.at(derivative, F.num(OFFSET));
    Complex measured =
        check
            .at(function, F.num(OFFSET + STEP))
            .subtract(check.at(function, F.num(OFFSET - STEP)))
            .divide(2 * STEP);
    return claimed.subtract(measured).norm() <= TOLERANCE * (STEP + measured.norm());
  }

  /** The value at a distance from the point, or NaN. */
  private Complex at(IExpr expr, IExpr distance) {
    IExpr moved = F.subs(expr, frame.variable(), Calls.plus(frame.point(), distance));
    return Quadrature.number(EvalEngine.get().evalQuiet(samples.of(moved)));
  }
}
