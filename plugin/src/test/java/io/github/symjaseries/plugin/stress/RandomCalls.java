package io.github.symjaseries.plugin.stress;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Seeded calls of every function that touches no file, about half of them malformed. */
final class RandomCalls {
  /** In a form, f is a series, r a range, k a number, l a list, e an equation and c a call. */
  static final List<String> FORMS =
      words(
          """
          SeriesInverse:fr SeriesSqrt:fr SeriesLog:fr SeriesExp:fr SeriesPow:fkr SeriesMultiply:ffr
          SeriesDivide:ffr SeriesProduct:lr SeriesQuotientRemainder:ffx SeriesCompose:ffr
          SeriesRevert:fr SeriesAccumulate:fkr SeriesPowerSums:lk SeriesEulerTransform:fr
          SeriesInverseEulerTransform:fr SeriesNthTerm:fr SeriesExpand:fr SeriesTerms:fr
          SeriesTermsEGF:fr SeriesSolve:eAr SeriesCompare:ffr SeriesVerify:c SeriesVerify:cf
          """);

  /** What the series of a form means, where # stands for its arguments in turn. */
  static final Map<String, String> MEANINGS =
      Map.of(
          "SeriesInverse:fr", "1/#",
          "SeriesSqrt:fr", "Sqrt[#]",
          "SeriesLog:fr", "Log[#]",
          "SeriesExp:fr", "Exp[#]",
          "SeriesPow:fkr", "#^#",
          "SeriesMultiply:ffr", "#*#",
          "SeriesDivide:ffr", "#/#",
          "SeriesCompose:ffr", "ComposeSeries[#,#]",
          "SeriesExpand:fr", "#");

  private static final List<String> NUMBERS = words("0 1 2 3 -1 -2 5 1/2 -1/3");
  private static final List<String> LEAVES =
      words(
          """
          x x x x x^2 (1+x) (1-x) (x+x^2) (1-x-x^2) 0 1 2 -1 1/2 a Sqrt[2] I 1.5 (x-x) O[x]^3
          (1+x+O[x]^4) SeriesData[x,0,{1,2,3},0,4,1] SeriesData[x,0,{},0,2,1]
          """);
  private static final List<String> SHAPES =
      words(
          """
          (#+#) (#-#) (#*#) (#/#) (#)^2 (#)^(-1) (#)^(1/3) Exp[#] Log[#] Sqrt[#] Sin[#] Tan[#]
          ArcSin[#] ArcTanh[#] Cosh[#] ProductLog[#] Erf[#] BesselJ[#,#] PolyLog[2,#] D[#,x]
          Integrate[#,x] Hypergeometric2F1[1,#,2,x] QPochhammer[#,x] EllipticTheta[3,0,#]
          Sum[#*x^k,{k,0,Infinity}] Sum[(#)^k,{k,1,3}] Product[1+#*x^k,{k,1,Infinity}]
          InverseSeries[#] ComposeSeries[#,#] Series[#,{x,0,3}] SeriesExp[#,x,3]
          """);
  private static final List<String> EQUATIONS =
      words(
          """
          A[x]==#+x*A[x]^2 A[x]==x*Exp[A[x]]*# A[x]^2==# A[x]==#+x*A[x^2] A[A[x]]==# #==#
          {A'[x]==#*A[x],A[0]==#} {A[x]^2==#,A[0]==1} A[x]==A[x]+# A[#]==x
          """);
  private static final List<String> RANGES =
      words("x,0 x,1 x,3 x,4 {x,0,2} {x,0,5} {x,1,2} {x,-1/2,2} {x,0,-1} 3");
  private static final List<String> MODULI = words("0 2 3 4 6 7 998244353 2^61-1 2^64+13");
  private static final List<String> JUNK =
      words(
          """
          "text" "" {} {{}} {{1,2},{3,4}} {1,{2}} {0,0} {"a",1} Infinity -Infinity ComplexInfinity
          Indeterminate Null True 2+I 2.5 -7 10^30 -10^30 2^31 Pi y f[x] f[] x_ (x==1) (x>0) Sin
          (a->b) (Modulus->1) (Modulus->-5) (Modulus->x) (Modulus->2.5) (Modulus->{}) (Method->7)
          (Method->"Graeffe") {x} {x,0} {x,0,I} {x,0,1/2} {x,x,2} {1,0,2} {x,Infinity,2} {x,0,2,1}
          {x,Indeterminate,2} {x,"a",2} {x,{},2} {Pi,0,2} {x,0,Infinity} Sequence[] Hold[x] <|1->2|>
          SeriesData[x] SeriesData[x,0,1,0,2,1] SeriesData[x,0,{1},0,2,0] SeriesData[y,1,{1},0,2,1]
          O[x] O[] Sum[x] Sum[x^k,{k}] Product[x,{}] D[x] Exp[] Log[x,x,x] Abs[x] SeriesExp[] f[x][x]
          """);

  private final Random random;

  RandomCalls(long seed) {
    random = new Random(seed);
  }

  /** A call of any form. */
  String next() {
    return next(pick(FORMS));
  }

  /** A call of one of the {@link #FORMS}. */
  String next(String form) {
    int colon = form.indexOf(':');
    List<String> arguments = new ArrayList<>();
    form.substring(colon + 1).chars().forEach(kind -> arguments.add(argument(kind)));
    if (!form.contains(":c") && random.nextInt(3) == 0) {
      arguments.add("Modulus->" + pick(MODULI));
    }
    int place = random.nextInt(arguments.size());
    switch (random.nextInt(10)) {
      case 0 -> arguments.remove(place);
      case 1 -> arguments.add(place, pick(JUNK));
      case 2, 3 -> arguments.set(place, pick(JUNK));
      default -> {}
    }
    return form.substring(0, colon) + "[" + String.join(",", arguments) + "]";
  }

  private String argument(int kind) {
    return switch (kind) {
      case 'f' -> random.nextInt(8) == 0 ? list() : series(random.nextInt(3));
      case 'r' -> pick(RANGES);
      case 'k' -> pick(NUMBERS);
      case 'l' -> list();
      case 'e' -> fill(pick(EQUATIONS), random.nextInt(2));
      case 'c' -> next();
      default -> Character.toString(kind);
    };
  }

  private String list() {
    List<String> entries = new ArrayList<>();
    for (int count = random.nextInt(4); count > 0; count--) {
      entries.add(random.nextBoolean() ? pick(NUMBERS) : series(0));
    }
    return "{" + String.join(",", entries) + "}";
  }

  private String series(int depth) {
    return depth > 0
        ? fill(pick(SHAPES), depth - 1)
        : pick(random.nextInt(15) == 0 ? JUNK : LEAVES);
  }

  private String fill(String shape, int depth) {
    StringBuilder text = new StringBuilder();
    shape.chars().forEach(c -> text.append(c == '#' ? "(" + series(depth) + ")" : (char) c));
    return text.toString();
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  static List<String> words(String text) {
    return List.of(text.strip().split("\\s+", -1));
  }
}
