package io.github.symjaseries.plugin.bfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.plugin.SeriesPlugin;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.parser.client.ParserConfig;

class FileFunctionsTest {
  private final ByteArrayOutputStream messages = new ByteArrayOutputStream();
  private final boolean wasEnabled = Config.FILESYSTEM_ENABLED;
  private Path file;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    SeriesPlugin.install();
    Config.FILESYSTEM_ENABLED = true;
    file = Files.writeString(folder.resolve("b.txt"), "2 5\n3 0\n4 -1/2\n5 0\n");
    EvalEngine.set(new EvalEngine(ParserConfig.PARSER_USE_LOWERCASE_SYMBOLS));
    EvalEngine.get().setErrorPrintStream(new PrintStream(messages, true, UTF_8));
    F.eval(F.Set(EvalEngine.get().parse("path1"), F.stringx(file.toString())));
  }

  @AfterEach
  void restore() {
    Config.FILESYSTEM_ENABLED = wasEnabled;
  }

  private static IExpr eval(String input) {
    return EvalEngine.get().evaluate(input);
  }

  @Test
  void theImportEndsAfterTheLastIndexAndCanBeAnOperand() {
    assertThat(eval("SeriesImport[path1, x]").toString())
        .startsWith("5*x^2-x^4/2+O")
        .endsWith("^6");
    assertThat(eval("SeriesTerms[2*SeriesImport[path1, x], x, 5]")).hasToString("{0,0,10,0,-1,0}");
    assertThat(messages.size()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          {0, 1/2, 0}                   ! 0 0|1 1/2|2 0
          x + O[x]^3                    ! 0 0|1 1|2 0
          SeriesInverse[x+x^2, x, 0]    ! -1 1|0 -1
          1/(1-5*x), x, 2, Modulus->7   ! 0 1|1 5|2 4
          x/(1-2*x), x, 2, "Offset"->1  ! 1 1|2 2
          {0, 0, 3}, Offset->1          ! 1 0|2 3
          {4, 3}, "Offset"->-1          ! -1 0|0 4|1 3
          7+x, x, 1, "Offset"->1, Modulus->7 ! 1 1
          O[x]^3, "Offset"->2           ! 2 0
          SeriesImport[path1, x]        ! 0 0|1 0|2 5|3 0|4 -1/2|5 0
          """)
  void exportsEveryKnownTerm(String arguments, String lines) {
    assertThat(eval("SeriesExport[path1, " + arguments + "]")).hasToString(file.toString());
    assertThat(file).hasContent(lines.replace('|', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          SeriesExport[path1, {1, a}]             ! the term at index 1 is a
          SeriesExport[path1, Sqrt[x], x, 2]      ! fractional exponents
          SeriesExport[path1, {}]                 ! no terms
          SeriesExport[path1, {0, 3, 1}, "Offset"->2] ! would drop the term 3 at index 1
          SeriesExport[path1, 1/x, x, 2, "Offset"->0] ! would drop the term 1 at index -1
          SeriesExport[path1, {0}, "Offset"->1]   ! no terms
          SeriesExport[path1, {0}, "Offset"->1/2] ! the offset
          SeriesExport[7, {1}]                    ! a path in quotes
          SeriesImport[path1, 3]                  ! the variable
          SeriesImport[path1 <> "2", x]           ! no such file
          """)
  void aRefusalIsOneMessageAndKeepsTheFile(String call, String cause) {
    assertThat(eval(call).toString()).startsWith("Series");
    assertThat(messages.toString(UTF_8)).hasLineCount(1).contains(cause);
    assertThat(file).content().startsWith("2 5\n");
  }

  @Test
  void aTildeIsTheHomeFolder(@TempDir Path folder) {
    String home = System.setProperty("user.home", folder.toString());
    try {
      eval("SeriesExport[\"~/c.txt\", {4, 3}]");
      assertThat(folder.resolve("c.txt")).hasContent("0 4\n1 3");
      assertThat(eval("SeriesTerms[SeriesImport[\"~/c.txt\", x]]")).hasToString("{4,3}");
    } finally {
      System.setProperty("user.home", home);
    }
  }

  @Test
  void theHostCanForbidFiles() {
    Config.FILESYSTEM_ENABLED = false;
    assertThat(eval("SeriesImport[path1, x]").toString()).startsWith("SeriesImport");
    assertThat(eval("SeriesExport[path1, {1}]").toString()).startsWith("SeriesExport");
    assertThat(messages.toString(UTF_8)).hasLineCount(2).contains("FILESYSTEM_ENABLED");
    assertThat(file).content().startsWith("2 5\n");
  }
}
