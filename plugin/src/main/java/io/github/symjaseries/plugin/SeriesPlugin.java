package io.github.symjaseries.plugin;

import io.github.symjaseries.core.work.Workers;
import io.github.symjaseries.plugin.functions.Catalogue;
import io.github.symjaseries.plugin.host.Symbols;

/** Adds the series functions to Symja. */
public final class SeriesPlugin {
  private static boolean installed;

  private SeriesPlugin() {}

  /**
   * Makes the functions available in every engine of this JVM, made before or after. Further calls
   * do nothing. Choose Symja's syntax before the first call. No global setting is changed, but
   * Symja's arithmetic on a {@code SeriesData} is answered by the plugin from then on.
   */
  public static synchronized void install() {
    if (!installed) {
      Symbols.awaitSymja();
      Catalogue.register();
      installed = true;
    }
  }

  /**
   * Bounds the threads that work on a call, the caller's included. With 1, none is started. The
   * default is the system property {@code symjaseries.threads}, or else the number of processors.
   */
  public static void setThreads(int count) {
    Workers.setThreads(count);
  }
}
