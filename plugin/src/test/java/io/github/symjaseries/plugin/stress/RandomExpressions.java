package io.github.symjaseries.plugin.stress;

import static io.github.symjaseries.plugin.stress.RandomCalls.words;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * Seeded expressions in x. Their leaves start on cuts, at branch points and at poles as often as
 * not, and leave them in any of the four directions, sometimes only by a distant term.
 */
final class RandomExpressions {
  private static final List<String> POINTS = words("0 0 0 0 0 0 1 -1 I -1/2");
  private static final List<String> STARTS =
      words("0 0 1 1 -1 -1 -1 2 -2 -2 1/2 -1/2 -4 I -I 2*I -2*I I/2 1+I -1+I -1-2*I");
  private static final List<String> FACTORS = words("1 1 -1 -1 2 -1/2 I -I -I 1+I -1-I");
  private static final List<String> EXPONENTS = words("1 1 1 1 1 1 1 1 2 2 2 3 7 -1 1/2");
  private static final List<String> OPERATIONS =
      words("(#+#) (#-#) (#*#) (#*#) (#/#) (-#) (I*#) #^2");
  private static final List<String> FUNCTIONS =
      words(
          """
          Sqrt[#] Sqrt[#] Sqrt[#] Sqrt[#] #^(-1/2) #^(3/2) #^(1/3) #^(-2/3) #^Sqrt[2] #^I #^# Log[#]
          Log[#] Log[#] Log[#] Exp[#] Sin[#] Cos[#] Tan[#] Cosh[#] ArcSin[#] ArcCos[#] ArcTan[#]
          ArcCot[#] ArcSec[#] ArcCsc[#] ArcSinh[#] ArcCosh[#] ArcTanh[#] ArcCoth[#] ArcSech[#]
          ArcCsch[#] ArcTan[#,#] ProductLog[#] ComposeSeries[#,#]
          """);

  /** A function, and the point and order of its series. */
  record Case(String function, String point, int order) {
    String call() {
      return "SeriesExpand[%s,{x,%s,%d}]".formatted(function, point, order);
    }
  }

  private final Random random;
  private final String point;

  private RandomExpressions(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    point = pick(POINTS);
  }

  static Case of(long seed) {
    RandomExpressions source = new RandomExpressions(seed);
    String function = source.fill(source.pick(FUNCTIONS), source.random.nextInt(3));
    return new Case(function, source.point, 1 + source.random.nextInt(3));
  }

  /** An expression with this many functions and operations. */
  private String expression(int size) {
    return size == 0
        ? leaf()
        : fill(pick(random.nextInt(3) == 0 ? OPERATIONS : FUNCTIONS), size - 1);
  }

  private String fill(String shape, int size) {
    StringBuilder text = new StringBuilder();
    int left = size;
    for (int i = 0; i < shape.length(); i++) {
      if (shape.charAt(i) == '#') {
        int share = i == shape.lastIndexOf('#') ? left : random.nextInt(left + 1);
        left -= share;
        text.append('(').append(expression(share)).append(')');
      } else {
        text.append(shape.charAt(i));
      }
    }
    return text.toString();
  }

  private String leaf() {
    String local = point.equals("0") || random.nextInt(4) == 0 ? "x" : "(x-(" + point + "))";
    StringBuilder text = new StringBuilder(pick(STARTS));
    for (int terms = 1 + random.nextInt(2); terms > 0; terms--) {
      text.append("+(%s)*%s^(%s)".formatted(pick(FACTORS), local, pick(EXPONENTS)));
    }
    return text.toString();
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
