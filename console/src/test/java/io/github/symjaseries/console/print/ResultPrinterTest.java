package io.github.symjaseries.console.print;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.console.session.Screen;
import io.github.symjaseries.console.session.Session;
import io.github.symjaseries.console.session.Syntax;
import java.io.OutputStream;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

class ResultPrinterTest {
  private static final List<String> COEFFICIENTS =
      List.of(
          "0",
          "1",
          "-1",
          "-7",
          "1/2",
          "-1/3",
          "5/3",
          "a",
          "-a",
          "a+b",
          "-a-b",
          "-a/2",
          "1/a",
          "-2/(a+b)",
          "2^a",
          "(-2)^a",
          "I",
          "-I/2",
          "2-3*I",
          "(1+I)*a",
          "-3/Sqrt(2)",
          "Log(a)");

  @BeforeAll
  static void startSymja() {
    OutputStream none = OutputStream.nullOutputStream();
    assertThat(new Session(Syntax.SYMJA, new Screen(none, none, false)).exitStatus()).isEmpty();
    EvalEngine.set(new EvalEngine(true));
  }

  private static IExpr eval(String text) {
    return EvalEngine.get().evaluate(text);
  }

  private static IExpr series(String point, String terms, int lowest, int order, int denominator) {
    return new ASTSeriesData(
        eval("x"), eval(point), (IAST) eval(terms), lowest, order, denominator);
  }

  private static String whole(IExpr result) {
    StringBuilder text = new StringBuilder();
    new ResultPrinter(true).printWhole(result, text::append);
    return text.toString();
  }

  private static String shortened(IExpr result) {
    StringBuilder text = new StringBuilder();
    new ResultPrinter(true).printShortened(result, text::append);
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          0        ! {1,-1,0,-1/2,3/2} !  0 ! 5 ! 1 ! 1-x-x^3/2+3/2*x^4+O(x)^5
          0        ! {}                !  0 ! 3 ! 1 ! O(x)^3
          0        ! {-3/2,1,4}        ! -2 ! 1 ! 1 ! -3/(2*x^2)+1/x+4+O(x)^1
          0        ! {1,0,1,2,1}       ! -1 ! 5 ! 2 ! 1/Sqrt(x)+Sqrt(x)+2*x+x^(3/2)+O(x)^(5/2)
          1        ! {2,-1,a+b}        !  0 ! 3 ! 1 ! 2-(-1+x)+(a+b)*(-1+x)^2+O(-1+x)^3
          Infinity ! {1,2}             !  1 ! 3 ! 1 ! (1/x)+2*(1/x)^2+O(1/x)^3
          0        ! {5}               ! -1 ! 0 ! 1 ! SeriesData(x,0,{5},-1,0,1)
          """)
  void writesSeries(String point, String terms, int low, int order, int denominator, String text) {
    assertThat(whole(series(point, terms, low, order, denominator))).isEqualTo(text);
  }

  @Test
  void randomSeriesReadBackAsTheSumOfTheirTerms() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      String point = List.of("0", "1", "-2/3", "a+I").get(random.nextInt(4));
      int lowest = random.nextInt(7) - 3;
      int denominator = 1 + random.nextInt(3);
      List<String> terms =
          random.ints(3, 0, COEFFICIENTS.size()).mapToObj(COEFFICIENTS::get).toList();
      String text =
          whole(series(point, "{" + String.join(",", terms) + "}", lowest, 7, denominator));
      StringBuilder difference = new StringBuilder(text);
      difference.append("-O(x-(").append(point).append("))^(7/").append(denominator).append(")");
      for (int i = 0; i < terms.size(); i++) {
        difference.append(
            "-(%s)*(x-(%s))^(%d/%d)".formatted(terms.get(i), point, lowest + i, denominator));
      }
      IExpr rest = eval("Abs(N((" + difference + ") /. {x->29/10, a->7/10, b->13/10}))");
      assertThat(rest.evalf()).as(text).isLessThan(1e-9);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          "a b"                                      ! a b
          {"a\\"b",f("c"),{},-1/2}                   ! {"a\\"b",f("c"),{},-1/2}
          <|"k"->{1},"s"->SeriesData(x,0,{1},0,2)|>  ! <|"k"->{1},"s"->1+O(x)^2|>
          Hold(y^s) /. s->SeriesData(x,0,{1},0,2)    ! Hold(y^(1+O(x)^2))
          IdentityMatrix(2).{{1,2},{3,4}}            ! {{1,2},{3,4}}
          """)
  void writesOtherResults(String input, String text) {
    assertThat(whole(eval(input))).isEqualTo(text);
  }

  @Test
  void longNumbersAreNotBrokenAcrossLines() {
    assertThat(whole(eval("f(10^500/3)"))).isEqualTo("f(1" + "0".repeat(500) + "/3)");
  }

  @Test
  void shorteningCountsWhatItLeavesOut() {
    String list = shortened(F.mapRange(0, 100_000, i -> F.C7));
    long shown = list.chars().filter(c -> c == '7').count();
    assertThat(list).hasSizeLessThan(2100).endsWith(",<<" + (100_000 - shown) + " terms>>,7}");
    assertThat(shortened(series("0", "Range(5000)", 0, 5000, 1)))
        .matches("1\\+2\\*x\\+.*\\+<<\\d+ terms>>\\+5000\\*x\\^4999\\+O\\(x\\)\\^5000");
    assertThat(shortened(eval("10^9999"))).hasSizeLessThan(1100).contains("<<9000 digits>>");
    assertThat(shortened(eval("Range(100)"))).isEqualTo(whole(eval("Range(100)")));
  }
}
