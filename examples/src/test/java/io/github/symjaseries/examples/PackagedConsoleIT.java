package io.github.symjaseries.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class PackagedConsoleIT {
  private static final Path JAR = Checkout.ROOT.resolve("console/target/symja-series.jar");

  @TempDir Path folder;

  @Test
  void theJarWorksAloneInTheOtherSyntaxAndMakesNoNoise() throws Exception {
    Files.copy(JAR, folder.resolve("copy.jar"));
    String script = "SeriesExp[x, {x,0,2}, Modulus->7]\nTimeConstrained[sin[0], 60]\n?SeriesImport";
    Run run = Run.java(folder, "-jar", "copy.jar", "--syntax", "mathematica", "-e", script);
    assertThat(run.checkedOut())
        .startsWith("1+x+4*x^2+O[x]^3\nsin[0]\n")
        .contains(">> SeriesImport");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void runningOutOfMemoryIsOneMessage() throws Exception {
    Run run = Run.java(folder, "-Xmx64m", "-jar", JAR.toString(), "-e", "Range(10^8);\n1+1");
    assertThat(run.status()).isOne();
    assertThat(run.err()).hasLineCount(1).containsIgnoringCase("memory");
    assertThat(run.out()).endsWith("2\n");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theLauncherWorksThroughALinkFromAnotherFolder() throws Exception {
    // A checkout with a jar and no sources has nothing to rebuild.
    Path checkout = folder.resolve("a checkout");
    Files.copy(
        JAR,
        Files.createDirectories(checkout.resolve("console/target")).resolve(JAR.getFileName()));
    Files.copy(Checkout.ROOT.resolve("symja-series"), checkout.resolve("symja-series"));
    Path link =
        Files.createSymbolicLink(folder.resolve("link"), Path.of("a checkout/symja-series"));
    Files.writeString(folder.resolve("a script.symja"), "SeriesInverse({1,-1,-1}, 5)");
    assertThat(Run.of(folder, List.of("sh", link.toString(), "a script.symja")))
        .isEqualTo(new Run(0, "{1,1,2,3,5,8}\n", ""));
  }
}
