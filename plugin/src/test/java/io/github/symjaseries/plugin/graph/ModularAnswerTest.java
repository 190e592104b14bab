package io.github.symjaseries.plugin.graph;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.plugin.TestEngine;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * A term modulo m is the same at every order, and is the residue of the exact term if it has one.
 */
class ModularAnswerTest {
  private static final int TRIALS = Integer.getInteger("symjaseries.test.trials", 18);
  private static final int ORDER = 6;

  /** Each @ becomes a small number, often one that is no unit, and each # a small exponent. */
  private static final List<String> FORMS =
      List.of(
          "Sqrt[@^2+x]+x^#*Sqrt[@+x]",
          "Sqrt[@]+x^#*Sqrt[@^2+x]",
          "Sqrt[@+x]*Sqrt[@+x^#]",
          "Sqrt[2+x^#]*Sqrt[8+@*x^#]",
          "Sqrt[@+x^#]*Sqrt[@]",
          "Sqrt[-@+x^#]*Sqrt[-@+x]",
          "I*Sqrt[-1-I*x^#]",
          "(@+x^#)^(1/3)*(4+x^#)^(1/4)",
          "Sqrt[3+2*Sqrt[2+x^#]]-Sqrt[2]",
          "(@+x^#)/(@+@*x^#)",
          "x^#/(@+x)",
          "Sqrt[1+@*x+@*x^3]",
          "Sqrt[@*x^2+x^4]",
          "Exp[@*Sqrt[2]*x]+Exp[-@*Sqrt[2]*x^#]",
          "SeriesRevert[@*x+Sqrt[2]*x^2*x^#]",
          "SeriesCompose[1/(@+x),x^#*Sqrt[@+x]]",
          "SeriesAccumulate[x^#*Sqrt[@+x],2]",
          "SeriesEulerTransform[@*x+Sqrt[@]*x^#]");

  private final TestEngine symja = new TestEngine();

  private static String draw(String form, int modulus, Random random) {
    return Pattern.compile("[@#]")
        .matcher(form)
        .replaceAll(
            mark -> {
              int number = random.nextInt(4) == 0 ? modulus : 1 + random.nextInt(9);
              return String.valueOf(mark.group().equals("@") ? number : 1 + random.nextInt(4));
            });
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 7, 15, 17, 49})
  void ordersAgreeWithEachOtherAndWithTheExactTerms(int modulus) {
    Random random = new Random(modulus);
    int compared = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      String f = draw(FORMS.get(trial % FORMS.size()), modulus, random);
      Map<Integer, IExpr> terms = exactResidues(f, modulus);
      for (int n : new int[] {0, 1 + random.nextInt(2), 3 + random.nextInt(3), ORDER}) {
        String call = "[%s, x, %d, Modulus->%d]".formatted(f, n, modulus);
        IExpr list = symja.evaluate("SeriesTerms" + call);
        for (int k = 0; list.isList() && k <= n; k++) {
          compared += terms.containsKey(k) ? 1 : 0;
          assertSame(terms, k, list.getAt(k + 1), call);
        }
        IExpr term = symja.evaluate("SeriesNthTerm" + call);
        assertThat(term.isInteger() || !list.isList()).as(call).isTrue();
        if (term.isInteger()) {
          assertSame(terms, n, term, call);
        }
      }
    }
    assertThat(compared).isGreaterThan(TRIALS / 2);
  }

  private static void assertSame(Map<Integer, IExpr> terms, int k, IExpr term, String call) {
    assertThat(term.toString())
        .as("term %d of %s", k, call)
        .isEqualTo(terms.computeIfAbsent(k, unused -> term).toString());
  }

  private Map<Integer, IExpr> exactResidues(String f, int modulus) {
    BigInteger m = BigInteger.valueOf(modulus);
    Map<Integer, IExpr> residues = new HashMap<>();
    IAST exact = (IAST) symja.evaluate("SeriesTerms[%s, x, %d]".formatted(f, ORDER));
    for (int k = 0; exact.isList() && k <= ORDER; k++) {
      if (exact.get(k + 1) instanceof IRational q
          && q.toBigDenominator().gcd(m).equals(BigInteger.ONE)) {
        residues.put(
            k, F.ZZ(q.toBigNumerator().multiply(q.toBigDenominator().modInverse(m)).mod(m)));
      }
    }
    return residues;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SeriesTerms[Sqrt[25+x]+x^3*Sqrt[2+x], x, 2, Modulus->7]      | {5,5,1}
          SeriesTerms[(7+x^3)/(7+2*x^3), x, 2, Modulus->7]             | {1,0,0}
          SeriesNthTerm[Sqrt[2]+Sqrt[25+x], x, 1, Modulus->7]          | 5
          SeriesSqrt[{8,1}, Modulus->7]                                | {1,4}
          SeriesSqrt[{1,0,1}, 1, Modulus->2]                           | {1,1}
          SeriesSqrt[{1,0,1}, 4, Modulus->2]                           | {1,1,0,0,0}
          SeriesSqrt[{1,0,2}, 3, Modulus->2]                           | {1,0,1,0}
          SeriesInverse[7+x, x, -1, Modulus->7]                        | {{1},-1,0,1}
          SeriesNthTerm[1/(7+x), x, -1, Modulus->7]                    | 1
          SeriesQuotientRemainder[{0,0,1}, {1,7}, Modulus->7]          | {{0,0,1},{}}
          """)
  void answers(String input, String expected) {
    symja.assertValue(input, expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SeriesTerms[Sqrt[25+x]+x^3*Sqrt[2+x], x, 4, Modulus->7]",
        "SeriesTerms[Sqrt[2]+x^900*Sqrt[25+x], x, 1000, Modulus->7]",
        "SeriesTerms[Sqrt[2]+x^40*Sqrt[2+x]*Sqrt[8+x], x, 50, Modulus->7]",
        "SeriesNthTerm[(7+x^3)/(7+2*x^3), x, 3, Modulus->7]",
        "SeriesDivide[{7,0,0,1}, {7,0,0,2}, Modulus->7]",
        "SeriesDivide[7+x^3, 7+2*x^3+O[x]^9, Modulus->7]",
        "SeriesSqrt[{1,2,0}, Modulus->2]",
        "SeriesPow[{1,3}, 1/3, 3, Modulus->3]",
        "SeriesQuotientRemainder[{0,0,7,7}, {1,1,7}, Modulus->7]",
        "SeriesCompare[(7+x^3)/(7+2*x^3), 4, x, 4, Modulus->7]"
      })
  void anAnswerOverTheRingThatContradictsAnExactTermIsRefused(String input) {
    symja.assertRefused(input, "where the exact one has");
  }

  /** Over Z/4 the first is 1 + x, and the constant in the second is 1. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SeriesSqrt[5+2*x+x^2, x, 3, Modulus->4]                      | Not supported
          SeriesTerms[Cos[Pi/7]-Cos[2*Pi/7]+Cos[3*Pi/7]+1/2, x, 0, Modulus->5] | Not supported
          SeriesTerms[Zeta[5]+x, x, 1, Modulus->7]                     | Not supported
          SeriesSqrt[3+x, x, 3, Modulus->7]                            | No answer exists
          SeriesLog[2+x, x, 3, Modulus->7]                             | No answer exists
          SeriesExp[a*x, x, 7, Modulus->7]                             | No answer exists
          """)
  void noAnswerIsSaidOnlyWhereItIsProven(String input, String opening) {
    symja.assertRefused(input, opening);
  }

  /** The exact terms would take gigabytes. The values are from PARI/GP, over Z/p. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Sqrt[(2+x)/(1-x)^2]          | 90000  | 232934007
          Sqrt[x^20000*(2+x)/(1-x)^2]  | 100000 | 232934007
          1/(1-3*x)+x^89998/Sqrt[2+x]  | 90000  | 546256911
          Sqrt[1/4+x]*Sqrt[2+x]        | 90000  | 875254090
          Sqrt[2+Sqrt[2+x]]            | 90000  | 348653462
          """)
  void aRadicalConstantCostsNoExactWork(String f, int n, String term) {
    String call = "[%s, x, %d, Modulus->998244353]".formatted(f, n);
    symja.assertValue("SeriesNthTerm" + call, term);
    symja.assertValue("Last[SeriesTerms" + call + "]", term);
  }

  @Test
  void aRationalFunctionWithARadicalHasDistantTerms() {
    symja.assertValue(
        "SeriesNthTerm[Sqrt[2]/(1-x-x^2), x, 10^18, Modulus->998244353]", "396427182");
  }
}
