package io.github.symjaseries.examples;

import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.ExprEvaluator;

/** A Symja program that knows nothing of the plugin; its user loads it. */
final class LoadingHost {
  private LoadingHost() {}

  public static void main(String[] args) {
    Config.JAS_NO_THREADS = true;
    Config.FILESYSTEM_ENABLED = true;
    ExprEvaluator symja = new ExprEvaluator();
    System.out.println(symja.eval("ListQ(SeriesInverse({1,-1,-1}, 5))"));
    symja.eval("LoadJavaClass(\"io.github.symjaseries.plugin.SeriesPlugin\")");
    symja.eval("SeriesPlugin`install()");
    System.out.println(symja.eval("SeriesInverse({1,-1,-1}, 5)"));
  }
}
