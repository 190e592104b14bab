package io.github.symjaseries.plugin.stress;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.plugin.TestEngine;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The series of random expressions against their values at high precision. The system property
 * {@code symjaseries.test.expressions} sets how many, and {@code symjaseries.test.seed} the first.
 */
class RandomExpressionsTest {
  private static final int COUNT = Integer.getInteger("symjaseries.test.expressions", 60);
  private static final int FIRST_SEED = Integer.getInteger("symjaseries.test.seed", 0);

  /** A call that takes more seconds than this counts as refused. */
  private static final int SECONDS = 20;

  private final TestEngine symja = new TestEngine();

  @Test
  void noSeriesIsWrongAndFewAreRefused() {
    List<String> wrong = new ArrayList<>();
    List<String> refused = new ArrayList<>();
    int tried = 0;
    for (long seed = FIRST_SEED; tried < COUNT; seed++) {
      RandomExpressions.Case next = RandomExpressions.of(seed);
      IExpr function = symja.parse(next.function());
      if (!hasValue(function, symja.parse(next.point()))) {
        continue;
      }
      tried++;
      IExpr result = symja.evaluate("TimeConstrained[%s,%d]".formatted(next.call(), SECONDS));
      String report = seed + ": " + next.call() + " " + symja.messages();
      if (!(result instanceof ASTSeriesData series)) {
        refused.add(report);
      } else if (!Remainder.shrinks(function, series)) {
        wrong.add(report + " gave " + series);
      }
    }
    System.out.printf(
        "%d expressions: %d wrong, %d refused%n", tried, wrong.size(), refused.size());
    refused.forEach(System.out::println);
    assertThat(wrong).isEmpty();
    assertThat(refused.size()).as("refusals").isLessThanOrEqualTo(COUNT / 20);
  }

  /** An expression such as 1/(x - x) or Exp[1/x] has no value to compare with. */
  private static boolean hasValue(IExpr function, IExpr point) {
    try {
      Remainder.valueNear(function, point);
      return true;
    } catch (ArithmeticException | UnsupportedOperationException none) {
      return false;
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Sqrt[-1-I*x^7]  | Sqrt[-1+I*x^7]
          Exp[x]          | Exp[x]+x^3/100
          Sqrt[x]*Log[x]  | Sqrt[x]*Log[x]+x^(5/2)
          """)
  void theCheckTellsAWrongSeries(String function, String other) {
    IExpr parsed = symja.parse(function);
    assertThat(Remainder.shrinks(parsed, series(function))).isTrue();
    assertThat(Remainder.shrinks(parsed, series(other))).isFalse();
  }

  private ASTSeriesData series(String function) {
    return (ASTSeriesData) symja.evaluate("SeriesExpand[" + function + ",x,3]");
  }
}
