package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.coefficient.Analyticity;
import io.github.symjaseries.plugin.coefficient.Constants;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.graph.Analytic;
import java.util.ArrayList;
import java.util.List;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Taylor coefficients from Symja's {@code D}, taken one step at a time. Each derivative must have a
 * finite value at the point, and so must the one after the last, which bounds the remainder.
 */
final class Derivatives implements Analytic.Maclaurin {
  /** The most derivatives of one function, and the most leaves in one of them. */
  private static final int MAX_ORDER = 2000;

  private static final long MAX_LEAVES = 100_000;

  /** Later steps use the same formulas again, and lose too many digits to be checked. */
  private static final int CHECKED_STEPS = 2;

  private final Frame frame;
  private final boolean real;
  private final List<IExpr> derivatives = new ArrayList<>();
  private final List<IExpr> values = new ArrayList<>();

  /**
   * The derivatives of an evaluated function of the frame's variable, which may be known to be
   * real.
   */
  Derivatives(IExpr function, Frame frame, boolean real) {
    this.real = real;
    this.frame = frame;
    derivatives.add(function);
  }

  /** The derivative of order k. */
  IExpr get(int k) {
    while (derivatives.size() <= k) {
      Interrupts.check();
      IExpr last = derivatives.get(derivatives.size() - 1);
      IExpr next = evaluate(F.Expand(F.D(last, frame.variable())));
      if (!next.isFree(this::isUnknown, true)) {
        throw new UnsupportedInputException(
            "Symja has no derivative that is analytic for " + name());
      }
      if (next.leafCount() > MAX_LEAVES) {
        throw new LimitExceededException(
            "derivative %d of %s is over the limit of %d leaves"
                .formatted(derivatives.size(), name(), MAX_LEAVES));
      }
      if (derivatives.size() <= CHECKED_STEPS && !SlopeCheck.passes(last, next, frame)) {
        throw new UnsupportedInputException(
            "Symja's derivative of " + name() + " fails a numerical check");
      }
      derivatives.add(next);
    }
    return derivatives.get(k);
  }

  /**
   * Symja writes a formal derivative for whatever it does not know, even for Prime[x], and some of
   * its formulas bring in a variable of their own.
   */
  private boolean isUnknown(IExpr part) {
    if (part instanceof ISymbol symbol) {
      return !symbol.isBuiltInSymbol() && derivatives.get(0).isFree(symbol, true);
    }
    if (!(part instanceof IAST call) || call.isFree(frame.variable())) {
      return false;
    }
    IExpr head = call.head();
    if (head.head().isAST(S.Derivative)) {
      return head.first().isBuiltInSymbol() && !head.first().equals(S.Zeta);
    }
    return call.isAST(S.D) || !Analyticity.mayBeAnalytic(call.topHead());
  }

  /** The value of the derivative of order k at the point. */
  IExpr atPoint(int k) {
    while (values.size() <= k) {
      IExpr value = evaluate(F.subs(get(values.size()), frame.variable(), frame.point()));
      if (!Frame.isFinite(value) || !value.isFree(Derivatives::hidesPole, false)) {
        throw new UnsupportedInputException(
            "no Taylor series of %s is found at %s, where Symja has no finite value for derivative %d"
                .formatted(name(), Excerpt.of(frame.point()), values.size()));
      }
      values.add(value);
    }
    return values.get(k);
  }

  /** Symja leaves some functions unevaluated at a pole, where it finds no number for them. */
  private static boolean hidesPole(IExpr part) {
    if (!(part instanceof IAST call)
        || !call.head().isBuiltInSymbol()
        || !call.forAll(IExpr::isNumber)
        || call.isList()) {
      return false;
    }
    IExpr number = evaluate(F.N(call));
    return !number.isNumber() || !Double.isFinite(((INumber) number).abs().evalf());
  }

  private static IExpr evaluate(IExpr expr) {
    return Constants.quietly(expr);
  }

  private String name() {
    return derivatives.get(0).topHead().toString();
  }

  @Override
  public <V, C> V terms(Domain<V, C> domain, int n) {
    if (n > MAX_ORDER) {
      throw new LimitExceededException(
          "%d derivatives of %s are over the limit of %d".formatted(n, name(), MAX_ORDER));
    }
    V terms = domain.vector(n, k -> evaluate(F.Divide(atPoint(k), F.Factorial(F.ZZ(k)))));
    atPoint(n);
    return terms;
  }

  @Override
  public boolean isReal() {
    return real;
  }

  @Override
  public boolean isRational() {
    return false;
  }
}
