package io.github.symjaseries.console.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.symjaseries.console.print.ResultPrinter;
import io.github.symjaseries.console.script.ExplicitForm;
import io.github.symjaseries.console.script.ScriptError;
import io.github.symjaseries.console.script.Statement;
import io.github.symjaseries.console.script.StatementReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.ExprEvaluator;
import org.matheclipse.core.eval.exception.AbortException;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** One user's definitions and earlier results. It evaluates scripts and prints what they give. */
public final class Session {
  /** How many results {@code %}, {@code %%} and {@code Out(n)} reach back. */
  private static final short HISTORY = 100;

  private static final Pattern HELP = Pattern.compile("\\s*\\?{1,2}\\s*([\\w$*]*)");
  private static final Pattern NAMES_EXIT = Pattern.compile("(?i)\\b(?:exit|quit)\\b");

  private final Screen screen;
  private final ResultPrinter printer;
  private volatile EvalEngine engine;
  private volatile @Nullable Evaluation running;
  private volatile @Nullable ScriptError syntaxError;
  private volatile OptionalInt exitStatus = OptionalInt.empty();

  /** Starts Symja, if this is the first session of the JVM. */
  public Session(Syntax syntax, Screen screen) {
    SymjaStart.require(syntax);
    this.screen = screen;
    printer = new ResultPrinter(syntax == Syntax.SYMJA);
    engine = new RoomyEngine(syntax == Syntax.SYMJA);
    engine.setOutListDisabled(false, HISTORY);
  }

  /**
   * Evaluates the statements in order, until a syntax error, an abort or {@code Exit}.
   *
   * @param source what a syntax error calls the script
   * @return false after a syntax error
   */
  public boolean run(String source, String script) {
    StatementReader reader = new StatementReader(script);
    try {
      Optional<Statement> next = reader.next();
      while (next.isPresent() && complete(next.get())) {
        next = reader.next();
      }
      return true;
    } catch (ScriptError e) {
      screen.err().println(e.report(source));
      return false;
    }
  }

  /** Aborts the running evaluation, if there is one. Any thread may call this. */
  public void abort() {
    Evaluation evaluation = running;
    if (evaluation != null) {
      // The functions that the interrupt passes through would each complain of it.
      engine.setErrorPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
      evaluation.abort();
    }
  }

  /** The status that {@code Exit} or {@code Quit} has asked for. */
  public OptionalInt exitStatus() {
    return exitStatus;
  }

  /** Returns whether the script goes on. */
  private boolean complete(Statement statement) {
    syntaxError = null;
    engine.setOutPrintStream(screen.out());
    engine.setErrorPrintStream(screen.err());
    Evaluation evaluation = new Evaluation(() -> answerOrExplain(statement));
    running = evaluation;
    if (!evaluation.run(screen)) {
      // The thread that was left behind keeps the old engine; the copy shares its definitions.
      engine = engine.copy();
      engine.setOutListDisabled(false, HISTORY);
    }
    running = null;
    if (evaluation.isAborted()) {
      screen.out().println(screen.isTerminal() ? "\r$Aborted" : "$Aborted");
      return false;
    }
    ScriptError error = syntaxError;
    if (error != null) {
      throw error;
    }
    return exitStatus.isEmpty() && screen.outputFailure().isEmpty();
  }

  private void answerOrExplain(Statement statement) {
    try {
      answer(statement);
    } catch (ScriptError e) {
      syntaxError = e;
    } catch (StackOverflowError e) {
      explain("the expression is nested too deeply");
    } catch (OutOfMemoryError e) {
      explain("the evaluation ran out of memory (java -Xmx sets the heap)");
    } catch (RuntimeException | LinkageError e) {
      explain("the evaluation failed: " + e);
    }
  }

  private void explain(String failure) {
    if (!Thread.currentThread().isInterrupted()) {
      screen.err().println("symja-series: " + failure);
    }
  }

  private void answer(Statement statement) {
    Matcher help = HELP.matcher(statement.text());
    if (help.matches()) {
      String query = help.group(1).isEmpty() ? "Series*" : help.group(1);
      Help.lookUp(query)
          .ifPresentOrElse(screen.out()::println, () -> explain("no function is named " + query));
      return;
    }
    EvalEngine.setReset(engine);
    IExpr result = ExprEvaluator.evalTopLevel(parse(statement), new EvalEngine[] {engine});
    if (exitStatus.isPresent() || result.equals(S.Null) || Thread.currentThread().isInterrupted()) {
      return;
    }
    if (screen.isTerminal()) {
      StringBuilder text = new StringBuilder();
      printer.printShortened(result, text::append);
      screen.out().println(text);
    } else {
      LineWriter line = new LineWriter(screen.out());
      printer.printWhole(result, line::append);
      line.end();
    }
  }

  private IExpr parse(Statement statement) {
    IExpr input = ExplicitForm.parse(statement, engine);
    return NAMES_EXIT.matcher(statement.text()).find() ? withOwnExit(input) : input;
  }

  /** Symja's {@code Exit} only forgets the definitions; the console's ends the session. */
  private IExpr withOwnExit(IExpr input) {
    UnaryOperator<IExpr> ending = this::exit;
    IExpr exit = F.localFunction("Exit", ending);
    if (isExit(input)) {
      return F.unaryAST1(exit, F.C0);
    }
    return F.subst(
        input,
        part ->
            part.isAST() && isExit(part.head())
                ? F.unaryAST1(exit, part.argSize() == 0 ? F.C0 : part.first())
                : F.NIL);
  }

  private static boolean isExit(IExpr expr) {
    return expr.equals(S.Exit) || expr.equals(S.Quit);
  }

  private IExpr exit(IExpr status) {
    exitStatus = OptionalInt.of(status.toIntDefault(1));
    throw AbortException.ABORTED;
  }
}
