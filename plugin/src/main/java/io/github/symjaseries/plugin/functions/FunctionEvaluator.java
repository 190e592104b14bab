package io.github.symjaseries.plugin.functions;

import io.github.symjaseries.core.error.SeriesInterruptedException;
import io.github.symjaseries.plugin.expand.Definitions;
import java.util.Optional;
import java.util.function.BiFunction;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.exception.FlowControlException;
import org.matheclipse.core.eval.exception.LimitException;
import org.matheclipse.core.eval.exception.TimeoutException;
import org.matheclipse.core.eval.interfaces.IFastFunctionEvaluator;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Runs a function for Symja, and turns a failure into one message.
 *
 * <p>Symja takes the result of this kind of evaluator as final, and does not walk a long list
 * again.
 */
final class FunctionEvaluator implements IFastFunctionEvaluator {
  private static final ThreadLocal<Optional<Definitions>> RUNNING =
      ThreadLocal.withInitial(Optional::empty);

  private final BiFunction<IAST, Definitions, IExpr> value;

  /** The evaluator for the value of a call, which throws if it refuses. */
  FunctionEvaluator(BiFunction<IAST, Definitions, IExpr> value) {
    this.value = value;
  }

  /** The definitions of the call that this thread is in, if Symja evaluates a part of one. */
  static Optional<Definitions> running() {
    return RUNNING.get();
  }

  @Override
  public IExpr evaluate(IAST call, EvalEngine engine) {
    if (call.isEvalFlagOn(IAST.BUILT_IN_EVALED) || engine.isEvalLHSMode()) {
      return F.NIL;
    }
    HeldMessages messages = new HeldMessages(engine);
    try {
      IExpr result = exactly(call, engine);
      return engine.isNumericMode() ? engine.evaluate(result) : result;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      // Symja and its libraries answer an interrupt with all kinds of exceptions.
      if (e instanceof SeriesInterruptedException || Thread.currentThread().isInterrupted()) {
        throw TimeoutException.TIMED_OUT;
      }
      if (e instanceof FlowControlException jump && !(e instanceof LimitException)) {
        throw jump;
      }
      if (!engine.isQuietMode()) {
        messages.keepOne(() -> Refusal.print(call.topHead(), e, engine));
      }
      return refused(call);
    } finally {
      messages.release();
    }
  }

  /** Under {@code N}, Symja would turn orders and exponents into floating-point numbers. */
  private IExpr exactly(IAST call, EvalEngine engine) {
    boolean numeric = engine.isNumericMode();
    Optional<Definitions> outer = running();
    Definitions definitions = new Definitions(engine, Catalogue.RULES);
    engine.setNumericMode(false);
    RUNNING.set(Optional.of(definitions));
    try {
      return value.apply(call, definitions);
    } finally {
      RUNNING.set(outer);
      engine.setNumericMode(numeric);
    }
  }

  /**
   * A marked copy, which is not tried again when the expression around it changes. The original may
   * be the body of a definition, and has to be tried afresh at its next use.
   */
  static IExpr refused(IAST call) {
    IAST copy = call.copy();
    copy.addEvalFlags(IAST.BUILT_IN_EVALED);
    return copy;
  }

  @Override
  public void setUp(ISymbol symbol) {}
}
