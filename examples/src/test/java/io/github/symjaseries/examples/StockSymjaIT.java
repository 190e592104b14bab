package io.github.symjaseries.examples;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plugin as a guest, in JVMs that have nothing of the console. */
class StockSymjaIT {
  private static final String CLASS_PATH =
      Pattern.compile(File.pathSeparator)
          .splitAsStream(Run.CLASS_PATH)
          .filter(
              entry -> !Path.of(entry).getFileName().toString().matches("(console|slf4j-nop)-.*"))
          .filter(entry -> !Path.of(entry).startsWith(Checkout.ROOT.resolve("console")))
          .collect(joining(File.pathSeparator));

  @TempDir Path folder;

  @Test
  void loadJavaClassInstallsThePlugin() throws Exception {
    Run run = Run.java(folder, "-cp", CLASS_PATH, LoadingHost.class.getName());
    assertThat(run.checkedOut().lines()).containsExactly("False", "{1,1,2,3,5,8}");
  }

  /** The host returns from main, so a thread that kept the JVM alive would fail this too. */
  @Test
  void installingChangesNoSettingAndLeavesNoThread() throws Exception {
    Run run = Run.java(folder, "-cp", CLASS_PATH, WatchfulHost.class.getName());
    assertThat(run.checkedOut().lines())
        .containsExactly("terms: 200001", "changed: []", "threads: [main]");
  }
}
