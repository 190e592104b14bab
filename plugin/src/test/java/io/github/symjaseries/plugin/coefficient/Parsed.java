package io.github.symjaseries.plugin.coefficient;

import java.util.Arrays;
import java.util.List;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.parser.client.ParserConfig;

/** Expressions and coefficients from text. */
final class Parsed {
  private static final EvalEngine ENGINE = start();

  private Parsed() {}

  private static EvalEngine start() {
    F.initSymbols();
    return new EvalEngine(ParserConfig.PARSER_USE_LOWERCASE_SYMBOLS);
  }

  /** One engine reads them all, so that a name is always the same symbol. */
  static IExpr expr(String text) {
    EvalEngine.set(ENGINE);
    ENGINE.setNumericMode(false);
    ENGINE.setNumericPrecision(MachineFloat.DIGITS);
    return ENGINE.evaluate(ENGINE.parse(text));
  }

  static Symbolic value(String text) {
    return Symbolic.of(expr(text));
  }

  static List<Symbolic> series(String... terms) {
    return Arrays.stream(terms).map(Parsed::value).toList();
  }
}
