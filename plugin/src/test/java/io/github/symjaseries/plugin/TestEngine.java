package io.github.symjaseries.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.parser.client.ParserConfig;

/**
 * A fresh engine with the plugin, in the syntax of this JVM. Input is written with square brackets,
 * which become round ones in Symja's syntax. Tests tagged "syntax" run in both.
 */
public final class TestEngine {
  private static final boolean RELAXED =
      !"mathematica".equals(System.getProperty("symjaseries.test.syntax"));

  static {
    ParserConfig.PARSER_USE_LOWERCASE_SYMBOLS = RELAXED;
    Config.JAS_NO_THREADS = true;
    SeriesPlugin.install();
  }

  private final EvalEngine engine = new EvalEngine(RELAXED);
  private final ByteArrayOutputStream errors = new ByteArrayOutputStream();

  /** Makes the engine the current thread's. */
  public TestEngine() {
    EvalEngine.set(engine);
    engine.setErrorPrintStream(new PrintStream(errors, true, StandardCharsets.UTF_8));
  }

  public EvalEngine engine() {
    return engine;
  }

  public IExpr parse(String input) {
    return engine.parse(RELAXED ? input.replace('[', '(').replace(']', ')') : input);
  }

  public IExpr evaluate(String input) {
    return engine.evaluate(parse(input));
  }

  /** The messages since the last call of this method. */
  public List<String> messages() {
    String text = errors.toString(StandardCharsets.UTF_8);
    errors.reset();
    return text.lines().filter(line -> !line.isBlank()).toList();
  }

  /**
   * Asserts that the input has a value and prints no message. A series is expected as {@code
   * {terms, start, order, d}}, without zeros at either end of the terms.
   */
  public void assertValue(String input, String expected) {
    IExpr value = evaluate(input);
    assertThat(messages()).as(input).isEmpty();
    assertThat(parts(value).fullFormString())
        .as(input)
        .isEqualTo(evaluate(expected).fullFormString());
  }

  /** Asserts that the call stays unevaluated, with one message that holds the text. */
  public void assertRefused(String input, String text) {
    IExpr call = parse(input);
    assertThat(engine.evaluate(call).head()).as(input).isEqualTo(call.head());
    assertThat(messages()).as(input).singleElement().asString().contains(text);
  }

  private static IExpr parts(IExpr value) {
    return value instanceof ASTSeriesData series
        ? F.List(series.get(3), series.get(4), series.get(5), series.get(6))
        : value;
  }
}
