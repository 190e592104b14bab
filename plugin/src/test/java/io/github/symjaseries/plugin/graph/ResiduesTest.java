package io.github.symjaseries.plugin.graph;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.plugin.TestEngine;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** Results modulo m against exact ones, and high orders against low ones. */
class ResiduesTest {
  private static final List<String> LEAVES = List.of("x", "2*x", "-x/3", "x^2", "x+x^2", "7*x");

  /** Each vanishes at 0 where its arguments u and v do. */
  private static final List<String> FORMS =
      List.of(
          "Sin[u]",
          "Tan[u]",
          "Sinh[u]",
          "Tanh[u]",
          "ArcSin[u]",
          "ArcTan[u]",
          "ArcSinh[u]",
          "ArcTanh[u]",
          "ProductLog[u]",
          "Log[1+u]",
          "Sec[u]-1",
          "Cosh[u]-1",
          "PolyLog[2,u]",
          "BesselJ[1,u]",
          "Sqrt[Pi]*Erf[u]",
          "Sin[Sqrt[2]*u]/Sqrt[2]",
          "2*EllipticK[u]/Pi-1",
          "Sqrt[1-4*u]-1",
          "u+v",
          "u*v/x",
          "u*Exp[v]",
          "u/(2-v)",
          "Cot[x+x*u]*x-1");

  private static final int[] MODULI = {2, 7, 12, 101, 998244353};

  private final TestEngine symja = new TestEngine();

  private static String tree(Random random, int depth) {
    if (depth == 0) {
      return "(" + LEAVES.get(random.nextInt(LEAVES.size())) + ")";
    }
    String form = FORMS.get(random.nextInt(FORMS.size()));
    String u = tree(random, depth - 1);
    String v = tree(random, depth - 1);
    return "(" + form.replaceAll("\\bu\\b", u).replaceAll("\\bv\\b", v) + ")";
  }

  @Test
  void randomTreesAgreeAcrossOrdersAndModuli() {
    Random random = new Random(5);
    int reduced = 0;
    for (int trial = 0; trial < 120; trial++) {
      String f = tree(random, 1 + trial % 3);
      int n = 1 + random.nextInt(9);
      IAST high = (IAST) symja.evaluate("SeriesTerms[%s, x, 14]".formatted(f));
      assertThat(symja.messages()).as(f).isEmpty();
      List<IExpr> low = high.stream().limit(n + 1L).toList();
      symja.assertValue("SeriesTerms[%s, x, %d]".formatted(f, n), list(low));

      BigInteger m = BigInteger.valueOf(MODULI[trial % MODULI.length]);
      String call = "SeriesTerms[%s, x, %d, Modulus->%d]".formatted(f, n, m);
      List<IRational> terms = low.stream().map(IRational.class::cast).toList();
      if (terms.stream().allMatch(q -> q.toBigDenominator().gcd(m).equals(BigInteger.ONE))) {
        symja.assertValue(call, list(terms.stream().map(q -> residue(q, m)).toList()));
        reduced++;
      }
    }
    assertThat(reduced).isGreaterThan(60);
  }

  private static BigInteger residue(IRational q, BigInteger m) {
    return q.toBigNumerator().multiply(q.toBigDenominator().modInverse(m)).mod(m);
  }

  private static String list(List<?> terms) {
    return terms.stream()
        .map(Object::toString)
        .collect(Collectors.joining(",", "{", "}"))
        .replace("\\\n", "")
        .replace("\n", "");
  }

  @Test
  void aDistantCoefficientWithoutResidueIsNamed() {
    symja.assertRefused("SeriesExp[x, x, 100000, Modulus->65537]", "exponent 65537 has no residue");
    symja.assertRefused(
        "SeriesTerms[Log[1-x]/(1-x), x, 100000, Modulus->257*65537]",
        "exponent 257 has no residue");
  }

  @Test
  void aDivisionThatCancelsIsNoObstacle() {
    symja.assertValue("Last[SeriesTerms[Exp[-Log[1-x]], x, 300, Modulus->257]]", "1");
  }

  @Test
  void exactWorkBeyondItsLimitIsRefused() {
    symja.assertRefused("SeriesTerms[Sqrt[1-4*x], x, 10^6, Modulus->2]", "calls for exact work");
  }

  @Test
  void parametersKeepTheResiduesOfTheirFactors() {
    symja.assertValue("Last[SeriesTerms[1/(1-(1+y)*x), x, 7, Modulus->7]]", "1+y^7");
    symja.assertValue("SeriesTerms[Exp[y*x], x, 3, Modulus->7]", "{1,y,4*y^2,6*y^3}");
    symja.assertRefused("SeriesTerms[Exp[y*x], x, 8, Modulus->7]", "exponent 7");
  }
}
