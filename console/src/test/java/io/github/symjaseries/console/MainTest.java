package io.github.symjaseries.console;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.console.session.Screen;
import io.github.symjaseries.core.ntt.Kernels;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  private record Run(int status, String out, String err) {}

  private static Run run(String stdin, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Screen screen = new Screen(out, err, false);
    int status = Main.run(args, new ByteArrayInputStream(stdin.getBytes(UTF_8)), screen);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  @Test
  void expressionsComeBeforeTheScriptAndShareItsDefinitions() {
    assertThat(run("a+%\n", "-e", "a=20;", "-e", "-a+22", "-"))
        .isEqualTo(new Run(0, "2\n22\n", ""));
  }

  @Test
  void eachRunHasDefinitionsOfItsOwn() {
    assertThat(run("a=1; total1=2;").status()).isZero();
    assertThat(run("a+total1").out()).isEqualTo("a+total1\n");
  }

  @Test
  void aMessageGoesToStandardErrorAndSetsTheStatus() {
    assertThat(run("1/0\n2"))
        .isEqualTo(
            new Run(1, "ComplexInfinity\n2\n", "Power: Infinite expression 1/0 encountered.\n"));
    assertThat(run("Quiet(1/0)").status()).isZero();
  }

  @Test
  void anErrorThatSymjaOnlyLogsIsAMessageToo() {
    Run run = run("OpenRead(\"no-such-file\");");
    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("no-such-file").doesNotContain("\tat ", "ERROR");
  }

  @Test
  void aSyntaxErrorGivesItsPlaceAndEndsTheRun(@TempDir Path folder) throws IOException {
    Path script = Files.writeString(folder.resolve("s.m"), "1\nf(a,\n  b +* c)\n2\n");
    Run run = run("", script.toString());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEqualTo("1\n");
    assertThat(run.err()).startsWith(script + ":3:6: syntax error").endsWith("c)\n       ^\n");
  }

  @Test
  void aScriptFromWindowsAndTheWebReadsTheSame(@TempDir Path folder) throws IOException {
    String text = "\uFEFF5\u00A0−\r\n 3\r\n\"a\u00A0−\"\r\n";
    Path script = Files.writeString(folder.resolve("s.m"), text, UTF_16LE);
    assertThat(run("", script.toString())).isEqualTo(new Run(0, "2\na\u00A0−\n", ""));
  }

  @Test
  void badOptionsAndMissingFilesAreRefused() {
    assertThat(run("", "--syntax", "maple").status()).isEqualTo(2);
    assertThat(run("", "-e", "1", "none.m"))
        .isEqualTo(new Run(2, "", "symja-series: cannot read none.m: no such file or folder\n"));
  }

  @Test
  void exitEndsTheRunWithItsStatus() {
    assertThat(run("Do(Print(i); If(i==2, Exit(7)), {i,5});\n9"))
        .isEqualTo(new Run(7, "1\n2\n", ""));
    assertThat(run("quit\n9")).isEqualTo(new Run(0, "", ""));
    assertThat(run("1/0;\nExit()").status()).isZero();
  }

  @Test
  void deepNestingGetsOneMessageAndTheScriptGoesOn() {
    Run run = run("f(".repeat(70_000) + "x" + ")".repeat(70_000) + "\n1+1");
    assertThat(run.err()).hasLineCount(1).startsWith("$RecursionLimit");
    assertThat(run.out()).endsWith("\n2\n");
  }

  @Test
  void symjaIsSetUpForLargeWork() {
    assertThat(run("Fibonacci(60)").out()).isEqualTo("1548008755920\n");
  }

  @Test
  void aTypedSeriesStaysSymjas() {
    assertThat(run("Series(Exp(x), {x,0,2})").out()).isEqualTo("1+x+x^2/2+O(x)^3\n");
  }

  @Test
  void helpShowsAPageOrTheNamesThatFit() {
    assertThat(run("?sin").out()).startsWith("Sin\n").doesNotContain("```");
    assertThat(run("?ArcSi*").out()).isEqualTo("ArcSin, ArcSinh\n");
    assertThat(run("?Nonesuch").status()).isOne();
  }

  @Test
  void aFullDiskIsReported() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Screen screen = new Screen(full, err, false);
    assertThat(Main.run(new String[] {"-e", "1\n1/0"}, InputStream.nullInputStream(), screen))
        .isOne();
    assertThat(err.toString(UTF_8)).isEqualTo("symja-series: cannot write: No space left\n");
  }

  @Test
  void describesItself() {
    assertThat(run("", "--help").out()).contains("--syntax", "Exit status");
    assertThat(run("", "--version").out()).contains("Kernel: " + Kernels.description());
  }
}
