package io.github.symjaseries.console.session;

import io.github.symjaseries.plugin.SeriesPlugin;
import io.github.symjaseries.plugin.host.Symbols;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.parser.client.ParserConfig;

/** The global settings of the console, made once, before Symja's tables load. */
final class SymjaStart {
  /** Symja multiplies this limit by 8, so its default overflows and Fibonacci(60) fails. */
  private static final int MAX_AST_SIZE = (1 << 28) - 1;

  private static @Nullable Syntax started;

  private SymjaStart() {}

  static synchronized void require(Syntax syntax) {
    if (started == null) {
      start(syntax);
      started = syntax;
    } else if (started != syntax) {
      throw new IllegalStateException("this JVM already runs Symja in the syntax " + started);
    }
  }

  private static void start(Syntax syntax) {
    System.setProperty("log4j.provider", MessageLog.class.getName());
    // Kryo loads the integration rules; its use of Unsafe draws a warning from JDK 24 on.
    System.setProperty("kryo.unsafe", "false");
    ParserConfig.PARSER_USE_LOWERCASE_SYMBOLS = syntax == Syntax.SYMJA;
    Config.JAS_NO_THREADS = true; // the integration rules then load on first use
    Config.FILESYSTEM_ENABLED = true;
    Config.MAX_AST_SIZE = MAX_AST_SIZE;
    Config.MAX_OUTPUT_LINE = Integer.MAX_VALUE;
    Config.ZERO_IN_OUTPUT_FORMAT = Double.MIN_VALUE; // or else 10.^-101 is printed as 0.0
    F.initSymbols();
    SeriesPlugin.install();
    Symbols.wrap(S.Do, DoLoop::new);
    Symbols.wrap(S.Get, TextFunctions::get);
    Symbols.wrap(S.ToExpression, TextFunctions::toExpression);
  }
}
