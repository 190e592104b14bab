package io.github.symjaseries.console.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatementReaderTest {
  private static List<Statement> statements(String script) {
    StatementReader reader = new StatementReader(script);
    List<Statement> all = new ArrayList<>();
    for (Optional<Statement> next = reader.next(); next.isPresent(); next = reader.next()) {
      all.add(next.get());
    }
    return all;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a;",
        "n!",
        "#^2&",
        "i++",
        "i--",
        "a=.",
        "f'",
        "x_",
        "x_.",
        "a..",
        "1.",
        "<|a->1|>",
        "?Se*",
        "a>b",
        "\"(\\\"\"",
        "a (* ( + (* *) *)",
        "f(1))"
      })
  void isFinished(String text) {
    assertThat(StatementReader.isUnfinished(text)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a +",
        "a -",
        "a *",
        "f(x_) :=",
        "a ->",
        "a /.",
        "a //",
        "a &&",
        "a ==",
        "m .",
        "f(1,",
        "<|a->1",
        "\"a",
        "(* a",
        "a + (* b *)",
        "a \\"
      })
  void needsAnotherLine(String text) {
    assertThat(StatementReader.isUnfinished(text)).isTrue();
  }

  @Test
  void statementsKeepTheirLines() {
    assertThat(statements("#!/bin/x\n(* c *)\na +\n\n b\n\nf(\n1);\n"))
        .containsExactly(new Statement("a +\n\n b", 3), new Statement("f(\n1);", 7));
  }

  @Test
  void typographyIsMadePlainExceptInStrings() {
    assertThat(statements("1\u00A0−\u200B2×3+\"−\u00A0(*\""))
        .containsExactly(new Statement("1 -2*3+\"−\u00A0(*\"", 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          1|f(a,| {b)   ! s:3:4: syntax error: expected }
          1| f(a,|b     ! s:2:3: syntax error: this bracket is never closed
          1|2]          ! s:2:2: syntax error: this bracket closes nothing
          a="b|c        ! s:1:3: syntax error: this string is never closed
          1|2 (* b|c    ! s:2:3: syntax error: this comment is never closed
          1 +|          ! s:1:3: syntax error: this operator has no right side
          (*\uFFFD*)\uFFFD ! s:1:6: syntax error: a character is in an unknown encoding
          """)
  void anErrorGivesLineAndColumn(String lines, String report) {
    assertThatThrownBy(() -> statements(lines.replace('|', '\n')))
        .isInstanceOfSatisfying(
            ScriptError.class, e -> assertThat(e.report("s")).startsWith(report));
  }
}
