package io.github.symjaseries.plugin.graph;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.core.error.SeriesException;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.plugin.TestEngine;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.convert.Result;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.domain.ResidueDomain;
import io.github.symjaseries.plugin.expand.Definitions;
import io.github.symjaseries.plugin.expand.Reader;
import io.github.symjaseries.plugin.expand.Rules;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Random expressions agree across orders and across domains. */
class EvaluatorTest {
  private static final int TRIALS = 120;
  private static final Goal LOW = new Goal.Through(3);

  private final TestEngine symja = new TestEngine();

  private static String expression(Random random, int depth) {
    if (depth == 0) {
      int a = random.nextInt(10);
      return switch (random.nextInt(4)) {
        case 0 -> "x";
        case 1 -> "(1+" + a + "*x)";
        case 2 -> "(" + a * a + "-x^2)";
        default -> "(" + a + "*x+x^" + (2 + random.nextInt(4)) + ")";
      };
    }
    String f = expression(random, depth - 1);
    String g = expression(random, random.nextInt(depth));
    return switch (random.nextInt(12)) {
      case 0 -> "(" + f + "+" + g + ")";
      case 1 -> "(" + f + "-" + g + ")";
      case 2 -> "(" + f + "*" + g + ")";
      case 3, 4 -> "(" + f + "/" + g + ")";
      case 5 -> "(" + f + "^" + (2 + random.nextInt(6)) + ")";
      case 6 -> "Sqrt[" + f + "]";
      case 7 -> "(Exp[x*" + f + "]-1)";
      case 8 -> "Log[1+x*" + f + "]";
      case 9 -> "D[" + f + ",x]";
      case 10 -> "Integrate[" + f + ",x]";
      default -> "InverseSeries[x+x^2*" + f + "]";
    };
  }

  private Node read(String input) {
    Definitions definitions = new Definitions(symja.engine(), Rules.standard());
    return new Reader(definitions, Frame.of(symja.parse("x"), F.C0)).read(symja.parse(input));
  }

  private static Optional<Result<?, ?>> attempt(Supplier<Result<?, ?>> work) {
    try {
      return Optional.of(work.get());
    } catch (SeriesException e) {
      return Optional.empty();
    }
  }

  /** The nonzero terms through x^3, by exponent. */
  private static <V, C> Map<String, IExpr> terms(Result<V, C> result) {
    Series<V> f = result.through(3).series();
    assertThat(f.order().exponent()).isGreaterThan(3L * f.ramification());
    Map<String, IExpr> terms = new HashMap<>();
    for (long k = f.valuation(); k < f.end(); k = result.algebra().nextExponent(f, k + 1)) {
      terms.put(f.format(k), result.domain().toExpr(result.algebra().coefficient(f, k)));
    }
    return terms;
  }

  @Test
  void aHigherOrderChangesNoLowerTerm() {
    Random random = new Random(1);
    BigInteger p = BigInteger.valueOf(998_244_353);
    int compared = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      String input = expression(random, 1 + random.nextInt(3));
      Node node = read(input);
      Optional<Result<?, ?>> low = attempt(() -> Evaluator.evaluate(node, LOW, p));
      if (low.isPresent()) {
        Result<?, ?> high = Evaluator.evaluate(node, new Goal.Through(20), p);
        assertThat(terms(high)).as(input).isEqualTo(terms(low.get()));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(TRIALS / 2);
  }

  @ParameterizedTest
  @ValueSource(longs = {2, 3, 5, 7, 12, 998_244_353})
  void residuesAreThoseOfTheExactAnswer(long modulus) {
    Random random = new Random(modulus);
    BigInteger m = BigInteger.valueOf(modulus);
    Domain<?, ?> residues = ResidueDomain.ofRationals(m);
    int compared = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      String input = expression(random, 1 + random.nextInt(3));
      Node node = read(input);
      Optional<Result<?, ?>> exact =
          attempt(() -> Evaluator.evaluate(node, LOW, BigInteger.ZERO).reduce(residues));
      if (exact.isPresent()) {
        assertThat(terms(Evaluator.evaluate(node, LOW, m))).as(input).isEqualTo(terms(exact.get()));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(TRIALS / 4);
  }

  @Test
  void polesAndCancellationCostOnePassAtFullLength() {
    List<Long> passes = new ArrayList<>();
    Node inner = read("x^3/(Exp[x]-1-x)/x^5");
    Node counted =
        new Node(List.of(inner)) {
          @Override
          protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
            passes.add(expansion.algebra().precision());
            return expansion.of(inner);
          }
        };
    Evaluator.evaluate(counted, new Goal.Through(1000), BigInteger.valueOf(998_244_353));
    assertThat(passes).filteredOn(precision -> precision > 50).containsExactly(1007L);
  }
}
