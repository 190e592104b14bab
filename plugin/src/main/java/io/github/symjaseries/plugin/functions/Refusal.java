package io.github.symjaseries.plugin.functions;

import io.github.symjaseries.core.error.InputTooShortException;
import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.SeriesException;
import io.github.symjaseries.plugin.convert.BadCallException;
import io.github.symjaseries.plugin.host.Symbols;
import io.github.symjaseries.plugin.solve.NotUniqueException;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.eval.Errors;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.exception.LimitException;
import org.matheclipse.core.eval.exception.SymjaMathException;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.ISymbol;

/** Why a call stays unevaluated. Each reason is one Symja message. */
enum Refusal {
  BAD_CALL("args", "Bad arguments"),
  NO_ANSWER("noans", "No answer exists"),
  NOT_UNIQUE("many", "More than one answer exists"),
  TOO_SHORT("short", "The input is too short"),
  UNSUPPORTED("unsup", "Not supported"),
  OVER_LIMIT("limit", "Over a limit");

  private final String tag;
  private final String opening;

  Refusal(String tag, String opening) {
    this.tag = tag;
    this.opening = opening;
  }

  /** The text of the message with a tag, or null if there is none. */
  static @Nullable String template(String tag) {
    for (Refusal refusal : values()) {
      if (refusal.tag.equals(tag)) {
        return refusal.opening + ": `1`.";
      }
    }
    return null;
  }

  /** Prints the one message for a failure. */
  static void print(ISymbol head, Throwable failure, EvalEngine engine) {
    Refusal refusal = of(failure);
    boolean own = Symbols.isOwn(head); // Symja's own heads have just the general tag
    String text = own ? cause(failure) : refusal.opening + ": " + cause(failure);
    Errors.printMessage(head, own ? refusal.tag : "error", F.List(F.stringx(text)), engine);
  }

  private static Refusal of(Throwable failure) {
    if (failure instanceof BadCallException) {
      return BAD_CALL;
    }
    if (failure instanceof NotUniqueException) {
      return NOT_UNIQUE;
    }
    if (failure instanceof NoAnswerException) {
      return NO_ANSWER;
    }
    if (failure instanceof InputTooShortException) {
      return TOO_SHORT;
    }
    return failure instanceof LimitExceededException
            || failure instanceof LimitException
            || failure instanceof VirtualMachineError
        ? OVER_LIMIT
        : UNSUPPORTED;
  }

  private static String cause(Throwable failure) {
    if (failure instanceof StackOverflowError) {
      return "the expression is nested too deeply";
    }
    if (failure instanceof OutOfMemoryError) {
      return "the work does not fit in the heap (java -Xmx sets it)";
    }
    return failure instanceof SeriesException
            || failure instanceof BadCallException
            || failure instanceof SymjaMathException
        ? String.valueOf(failure.getMessage())
        : "the computation failed with " + failure;
  }
}
