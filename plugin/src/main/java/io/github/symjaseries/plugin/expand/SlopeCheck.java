package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.host.Calls;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.hipparchus.complex.Complex;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;

/** Tests a derivative against a difference quotient, since some of Symja's formulas are wrong. */
final class SlopeCheck {
  /** The distance from the point of expansion, which may be singular. */
  private static final double OFFSET = 0.1371;

  /** Parameters take values between 0 and 1 that are multiples of this, modulo 1. */
  private static final double PARAMETER_STEP = 0.381966;

  /** Or else integers above this, as Symja has numbers for some functions at those alone. */
  private static final int FIRST_DEGREE = 4;

  private static final double STEP = 1e-4;
  private static final double TOLERANCE = 1e-3;

  private final Map<IExpr, IExpr> parameters = new HashMap<>();
  private final Frame frame;

  private final IntFunction<IExpr> samples;

  private SlopeCheck(Frame frame, IntFunction<IExpr> samples) {
    this.samples = samples;
    this.frame = frame;
  }

  /** Whether both sides have numbers that agree. A formal derivative rests on no formula. */
  static boolean passes(IExpr function, IExpr derivative, Frame frame) {
    if (!derivative.isFree(S.Derivative, true)) {
      return true;
    }
    return agree(new SlopeCheck(frame, k -> F.num(k * PARAMETER_STEP % 1)), function, derivative)
        || agree(new SlopeCheck(frame, k -> F.ZZ(FIRST_DEGREE + k)), function, derivative);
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
    return EvalEngine.get().evalQuiet(F.N(EvalEngine.get().evalQuiet(sample(moved))))
            instanceof INumber number
        ? new Complex(number.reDoubleValue(), number.imDoubleValue())
        : Complex.NaN;
  }

  private IExpr sample(IExpr expr) {
    if (expr instanceof IAST call) {
      return call.map(this::sample, 1);
    }
    return expr.isSymbol() && !expr.isBuiltInSymbol()
        ? parameters.computeIfAbsent(expr, p -> samples.apply(parameters.size() + 1))
        : expr;
  }
}
