package io.github.symjaseries.plugin.verify.witness;

import io.github.symjaseries.plugin.convert.Frame;
import java.math.BigInteger;
import java.util.List;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A call of one of the plugin's functions, as the checks see it.
 *
 * @param arguments those before the range, held and as they were written
 * @param index the exponent of the one term that is wanted, or else 0
 */
public record WrittenCall(String function, List<IExpr> arguments, Frame frame, BigInteger index) {
  /** The frame in which lists become polynomials. */
  static final Frame FOR_LISTS = new Frame(F.Dummy("x$lists"), F.C0);

  /** The call that expands an expression. */
  static WrittenCall expansion(IExpr expr, Frame frame) {
    return new WrittenCall("SeriesExpand", List.of(expr), frame, BigInteger.ZERO);
  }

  /** A claimed result, as if it were a call. */
  static WrittenCall claim(IExpr claim, Frame frame) {
    return new WrittenCall(Meanings.CLAIM, List.of(claim), frame, BigInteger.ZERO);
  }

  /** The same call, with a variable that a range can name. */
  WrittenCall withVariable() {
    return frame.equals(Frame.OF_LISTS)
        ? new WrittenCall(function, arguments, FOR_LISTS, index)
        : this;
  }
}
