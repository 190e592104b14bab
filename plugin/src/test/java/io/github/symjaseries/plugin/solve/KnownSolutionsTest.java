package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.plugin.TestEngine;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;

/** Random equations that are built from their solutions, so that the verdict is known. */
class KnownSolutionsTest {
  private static final String SEVERAL = "More than one answer exists";
  private static final String NONE = "No answer exists";
  private static final int ORDER = 5;

  private final TestEngine engine = new TestEngine();

  /** The factors A - p have a solution each. The others, with a pole or a root of x, have none. */
  @RepeatedTest(24)
  void productsOfFactors(RepetitionInfo repetition) {
    Random random = random(repetition);
    String common = polynomial(random, 3);
    int count = random.nextInt(3);
    List<String> factors = new ArrayList<>();
    String solution = "";
    for (int i = 1; i <= count; i++) {
      solution = "%s+%d*x^%d/(1-x)".formatted(common, i, 1 + random.nextInt(9));
      factors.add("(A-(%s))".formatted(solution));
    }
    factors.add(
        random.nextBoolean()
            ? "((A-(%s))^2-x^%d)".formatted(common, 1 + 2 * random.nextInt(9))
            : "(x^%d*A-1)".formatted(1 + random.nextInt(5)));
    String equation = String.join("*", factors) + "==0";
    if (count == 1) {
      assertSolution(equation, solution);
    } else {
      assertRefused(equation, count == 0 ? NONE : SEVERAL);
    }
  }

  /** A + p q/A == p + q has the solutions p and q, and p/A == u has p/u alone. */
  @RepeatedTest(12)
  void divisorsThatVanish(RepetitionInfo repetition) {
    Random random = random(repetition);
    String p = "(x/(1-%d*x))^%d".formatted(1 + random.nextInt(3), 1 + random.nextInt(14));
    String unit = "(1+x*(%s))".formatted(polynomial(random, 2));
    assertSolution("%s/A==%s".formatted(p, unit), p + "/" + unit);
    assertRefused("A+%1$s*%2$s/A==%1$s+%2$s".formatted(p, unit), SEVERAL);
  }

  /**
   * L A == L p for an operator that multiplies x^k by a factor which vanishes at k = r, and adds
   * higher powers. A multiple of x^r more on the right leaves no solution.
   */
  @RepeatedTest(24)
  void linearEquationsWithAResonance(RepetitionInfo repetition) {
    Random random = random(repetition);
    int r = 1 + random.nextInt(40);
    String p = polynomial(random, 4);
    String operator =
        List.of(
                "x*D[A[x],x]-(%s)*A[x]+x^2*A[x]",
                "x^2*D[A[x],{x,2}]+(1/2-(%1$s))*x*D[A[x],x]+(%1$s)/2*A[x]+x*A[x]",
                "A[2*x]-2^(%s)*A[x]+x*A[x]",
                "A[q*x]-q^(%s)*A[x]")
            .get(repetition.getCurrentRepetition() % 4);
    engine.evaluate("Clear[known]; known[x_]=" + p);
    assertRefused(equation(operator.formatted(r)), SEVERAL);
    assertRefused(equation(operator.formatted(r)) + "+x^" + r, NONE);
    assertSolution(equation(operator.formatted(-r)), p);
  }

  /** x U' == M U + F, where M has the eigenvalues r and 1/2, after a change of basis. */
  @RepeatedTest(8)
  void systemsWithAResonance(RepetitionInfo repetition) {
    Random random = random(repetition);
    int r = 6 + random.nextInt(30);
    String call =
        "SeriesSolve[{x*D[A+B,x]==(%s)*(A+B)+x^%d+x, x*D[A+%3$d*B,x]==(A+%3$d*B)/2}, {A,B}, x, 2]";
    int mix = 2 + random.nextInt(5);
    engine.assertRefused(call.formatted(r, r, mix), NONE);
    engine.assertRefused(call.formatted(r, r + 1, mix), SEVERAL);
    engine.assertValue(
        "SeriesTerms[#,x,2]& /@ " + call.formatted(-r, r, mix),
        "{{0,%1$d,0},{0,-1,0}}/((%1$d-1)*(1+%2$d))".formatted(mix, r));
  }

  private static String equation(String operator) {
    return operator + "==" + operator.replace("A[", "known[");
  }

  private static Random random(RepetitionInfo repetition) {
    return new Random(7919L * repetition.getCurrentRepetition() * 104729);
  }

  private static String polynomial(Random random, int terms) {
    return IntStream.range(0, terms)
        .mapToObj(k -> "(%d)*x^%d".formatted(random.nextInt(7) - 3, k))
        .collect(Collectors.joining("+"));
  }

  private void assertSolution(String equation, String solution) {
    engine.assertValue(
        "SeriesTerms[SeriesSolve[%s, A, x, %d], x, %2$d]".formatted(equation, 4 * ORDER),
        "SeriesTerms[%s, x, %d]".formatted(solution, 4 * ORDER));
  }

  private void assertRefused(String equation, String verdict) {
    engine.assertRefused("SeriesSolve[%s, A, x, %d]".formatted(equation, ORDER), verdict);
  }
}
