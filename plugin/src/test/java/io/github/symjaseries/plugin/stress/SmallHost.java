package io.github.symjaseries.plugin.stress;

import io.github.symjaseries.plugin.SeriesPlugin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.parser.client.ParserConfig;

/**
 * A host program with Symja's default threading. It prints each line of a script, then its messages
 * and the head of its value, and at last its non-daemon threads and the megabytes that it still
 * holds. It never calls exit.
 */
final class SmallHost {
  static final String INPUT = "> ";
  static final String THREADS = "threads";
  static final String RETAINED = "retained ";

  private SmallHost() {}

  public static void main(String[] arguments) throws IOException {
    ParserConfig.PARSER_USE_LOWERCASE_SYMBOLS = false;
    Config.FILESYSTEM_ENABLED = true;
    SeriesPlugin.install();
    EvalEngine engine = new EvalEngine(false);
    EvalEngine.set(engine);
    engine.setErrorPrintStream(System.out);
    long before = megabytesInUse();
    for (String line : Files.readAllLines(Path.of(arguments[0]))) {
      System.out.println(INPUT + line);
      System.out.println(engine.evaluate(engine.parse(line)).head());
    }
    System.out.println(INPUT + THREADS);
    Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> !thread.isDaemon())
        .forEach(thread -> System.out.println(thread.getName()));
    System.out.println(INPUT + RETAINED + (megabytesInUse() - before));
  }

  private static long megabytesInUse() {
    System.gc();
    return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20;
  }
}
