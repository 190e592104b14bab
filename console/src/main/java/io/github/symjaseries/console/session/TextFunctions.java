package io.github.symjaseries.console.session;

import io.github.symjaseries.console.script.ExplicitForm;
import io.github.symjaseries.console.script.ScriptError;
import io.github.symjaseries.console.script.Statement;
import io.github.symjaseries.console.script.StatementReader;
import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.plugin.text.TextDecoder;
import java.io.File;
import java.io.IOException;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.matheclipse.core.eval.Errors;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.interfaces.AbstractFunctionEvaluator;
import org.matheclipse.core.eval.interfaces.IFunctionEvaluator;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** {@code ToExpression} and {@code Get}, which read their text as the console reads a script. */
final class TextFunctions {
  private TextFunctions() {}

  static IFunctionEvaluator toExpression(IFunctionEvaluator symja) {
    return before(symja, TextFunctions::fromString);
  }

  static IFunctionEvaluator get(IFunctionEvaluator symja) {
    return before(symja, TextFunctions::fromFile);
  }

  /** Tries {@code own} on a call with a string, and leaves to Symja what that does not answer. */
  private static IFunctionEvaluator before(
      IFunctionEvaluator symja, BiFunction<IAST, EvalEngine, IExpr> own) {
    return new AbstractFunctionEvaluator() {
      @Override
      public IExpr evaluate(IAST call, EvalEngine engine) {
        IExpr result = call.arg1().isString() ? own.apply(call, engine) : F.NIL;
        return result.isPresent() ? result : symja.evaluate(call, engine);
      }

      @Override
      public int[] expectedArgSize(IAST call) {
        return symja.expectedArgSize(call);
      }
    };
  }

  private static IExpr fromString(IAST call, EvalEngine engine) {
    if (call.argSize() > 1 && !call.arg2().equals(S.InputForm)) {
      return F.NIL;
    }
    UnaryOperator<IExpr> wrap = expr -> call.argSize() == 3 ? F.unaryAST1(call.arg3(), expr) : expr;
    return run(S.ToExpression, "string", call.arg1().toString(), wrap, engine);
  }

  private static IExpr fromFile(IAST call, EvalEngine engine) {
    File file = new File(call.arg1().toString());
    if (!file.isFile()) {
      return F.NIL;
    }
    boolean inPackage = engine.isPackageMode();
    String input = engine.get$Input();
    String inputFile = engine.get$InputFileName();
    try {
      engine.setPackageMode(true);
      engine.set$Input(file.getPath());
      engine.set$InputFileName(file.getAbsolutePath());
      return run(S.Get, file.getPath(), TextDecoder.read(file.toPath()), expr -> expr, engine);
    } catch (IOException e) {
      return failed(S.Get, "cannot read " + file + ": " + TextDecoder.cause(e), engine);
    } catch (LimitExceededException e) {
      return failed(S.Get, String.valueOf(e.getMessage()), engine);
    } finally {
      engine.setPackageMode(inPackage);
      engine.set$Input(input);
      engine.set$InputFileName(inputFile);
    }
  }

  /** Evaluates each statement before the next is parsed, and gives the last value. */
  private static IExpr run(
      ISymbol head, String source, String script, UnaryOperator<IExpr> wrap, EvalEngine engine) {
    // In a package, a Begin changes the context of the names after it, even on the same line.
    StatementReader reader = new StatementReader(script, head.equals(S.Get));
    IExpr result = S.Null;
    try {
      for (Optional<Statement> next = reader.next(); next.isPresent(); next = reader.next()) {
        result = engine.evaluate(wrap.apply(ExplicitForm.parse(next.get(), engine)));
      }
      return result;
    } catch (ScriptError e) {
      return failed(head, e.summary(source), engine);
    }
  }

  private static IExpr failed(ISymbol head, String cause, EvalEngine engine) {
    Errors.printMessage(head, "error", F.List(F.stringx(cause)), engine);
    return S.$Failed;
  }
}
