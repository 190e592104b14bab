package io.github.symjaseries.plugin.verify.identity;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.core.generic.GenericRing;
import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.plugin.TestEngine;
import io.github.symjaseries.plugin.coefficient.Symbolic;
import io.github.symjaseries.plugin.domain.Definition;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.domain.RationalDomain;
import io.github.symjaseries.plugin.domain.ResidueDomain;
import io.github.symjaseries.plugin.domain.SplitVector;
import io.github.symjaseries.plugin.domain.SymbolicDomain;
import io.github.symjaseries.plugin.verify.Saboteur;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.interfaces.IAST;

/** Every operation passes its identity when it is right, and fails when any one term is wrong. */
class AuditTest {
  private static final double[] PLACES = {0, 0.5, 1};
  private static final BigInteger HUGE = BigInteger.TEN.pow(18).add(BigInteger.valueOf(7));

  private final TestEngine symja = new TestEngine();

  /** Modulo 2, 3 and 4, the middle and the last index of 73 terms are multiples of the modulus. */
  @ParameterizedTest
  @ValueSource(longs = {2, 3, 4, 998244353, 1000000007, Long.MAX_VALUE})
  void residuesInWords(long m) {
    assertAudited(ResidueDomain.ofRationals(BigInteger.valueOf(m)), "7", 73);
  }

  @Test
  void largeResidues() {
    assertAudited(
        ResidueDomain.ofRationals(BigInteger.TWO.pow(89).subtract(BigInteger.ONE)), "7", 20);
  }

  @Test
  void rationals() {
    assertAudited(RationalDomain.INSTANCE, "2/3", 70);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "Sqrt[2]", "0.3", "0.3+0.1*I", "N[1/3,40]"})
  void symbolsAndFloats(String constant) {
    Symbolic c = Symbolic.of(symja.evaluate(constant));
    assertAudited(new GenericRing<>(Symbolic.FIELD), BigInteger.ZERO, c, 7);
  }

  @Test
  void theAuditedRingOverridesEveryMethod() throws NoSuchMethodException {
    for (Method method : SeriesRing.class.getMethods()) {
      Method own = AuditedRing.class.getMethod(method.getName(), method.getParameterTypes());
      assertThat(own.getDeclaringClass()).as(method.getName()).isEqualTo(AuditedRing.class);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "PRODUCT; {{1,-1},{1,1,1,1,1},{1,0,0,0,0}}",
        "POWER; {{1,1},{a},{1,a,a*(a-1)/2,a*(a-1)*(a-2)/6,a*(a-1)*(a-2)*(a-3)/24}}",
        "EULER_TRANSFORM; {{0,1,1,1,1},{1,1,2,3,5}}",
        "EULER_TRANSFORM; {{0,0,a},{1,0,a,0,a*(a+1)/2}}",
        "TANGENT; {{-1},{0,1},{0,1,0,-1/3,0}}"
      })
  void definitionsAreChecked(Definition definition, String lists) {
    Domain<SplitVector, Symbolic> domain = SymbolicDomain.INSTANCE;
    List<SplitVector> vectors =
        ((IAST) symja.evaluate(lists))
            .stream().map(list -> domain.vector(list.argSize(), k -> list.getAt(k + 1))).toList();
    Audit right = new Audit();
    right.watch(definition, domain, vectors, 5);
    assertThat(right.fault()).isEmpty();
    for (double place : PLACES) {
      List<SplitVector> spoiled = new ArrayList<>(vectors);
      int last = vectors.size() - 1;
      spoiled.set(last, Saboteur.spoil(domain.ring(), vectors.get(last), place));
      Audit wrong = new Audit();
      wrong.watch(definition, domain, spoiled, 5);
      assertThat(wrong.fault()).isPresent();
    }
  }

  private <V, C> void assertAudited(Domain<V, C> domain, String constant, int n) {
    assertAudited(domain.ring(), domain.modulus(), domain.of(symja.evaluate(constant)), n);
  }

  private static <V, C> void assertAudited(SeriesRing<V, C> ring, BigInteger m, C c, int n) {
    for (var operation : operations(ring, m, c, n)) {
      Audit right = new Audit();
      operation.getValue().accept(right.watch(ring, m));
      assertThat(right.fault()).as(operation.getKey()).isEmpty();
      for (double place : PLACES) {
        Audit wrong = new Audit();
        operation
            .getValue()
            .accept(wrong.watch(new Saboteur(operation.getKey(), place).watch(ring, m), m));
        assertThat(wrong.fault()).as("%s at %s", operation.getKey(), place).isPresent();
      }
    }
  }

  private static <V, C> List<Map.Entry<String, Consumer<SeriesRing<V, C>>>> operations(
      SeriesRing<V, C> ring, BigInteger m, C c, int n) {
    Random random = new Random(n);
    Scalars<C> scalars = ring.scalars();
    V f =
        ring.vector(
            n, k -> k == 0 ? scalars.of(1) : k == 1 ? c : scalars.of(random.nextInt(5) - 2));
    V g = ring.slice(f, -1, n);
    List<Map.Entry<String, Consumer<SeriesRing<V, C>>>> operations =
        new ArrayList<>(
            List.of(
                Map.entry("add", r -> r.add(f, g, n)),
                Map.entry("subtract", r -> r.subtract(f, g, n)),
                Map.entry("scale", r -> r.scale(f, c)),
                Map.entry("timesIndex", r -> r.timesIndex(f, -2)),
                Map.entry("timesFactorial", r -> r.timesFactorial(f)),
                Map.entry("multiply", r -> r.multiply(f, g, n)),
                Map.entry("divide", r -> r.divide(g, f, n)),
                Map.entry("inverse", r -> r.inverse(f, n)),
                Map.entry("pow", r -> r.pow(g, BigInteger.valueOf(5), n)),
                Map.entry("pow", r -> r.pow(f, m.signum() > 0 ? HUGE : BigInteger.TEN, n)),
                Map.entry("pow", r -> r.pow(f, BigInteger.valueOf(-9), n)),
                Map.entry("pow", r -> r.pow(f, new BigFraction(-3, 5), n)),
                Map.entry("compose", r -> r.compose(f, g, n)),
                Map.entry("revert", r -> r.revert(g, n))));
    if (IntStream.rangeClosed(2, n).allMatch(k -> scalars.isUnit(scalars.of(k)))) {
      operations.add(Map.entry("overIndex", r -> r.overIndex(f, 1)));
      operations.add(Map.entry("log", r -> r.log(f, n)));
      operations.add(Map.entry("exp", r -> r.exp(g, n)));
      operations.add(Map.entry("pow", r -> r.pow(f, BigFraction.ONE_HALF, n)));
    }
    return operations;
  }
}
