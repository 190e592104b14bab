package io.github.symjaseries.core.toolbox;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.core.exact.RationalRing;
import io.github.symjaseries.core.generic.BigResidue;
import io.github.symjaseries.core.generic.GenericRing;
import io.github.symjaseries.core.modular.ModularRing;
import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.ring.SeriesRing;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFractionField;

/** Random polynomials over one ring, and arithmetic on them straight from the definitions. */
public record Schoolbook<V, C>(String name, SeriesRing<V, C> ring, Random random) {
  /** The lengths around powers of two and the cutoffs. */
  public static final List<Integer> LENGTHS = List.of(0, 1, 2, 3, 4, 7, 8, 9, 16, 17, 33);

  public static <V, C> Schoolbook<V, C> over(String name, SeriesRing<V, C> ring) {
    return new Schoolbook<>(name, ring, new Random(name.hashCode()));
  }

  public static Schoolbook<List<BigResidue>, BigResidue> overBig(BigInteger m) {
    return over("big residues modulo " + m, new GenericRing<>(BigResidue.field(m)));
  }

  /** The rings in which every index is a unit. */
  public static Stream<Schoolbook<?, ?>> fields() {
    return Stream.of(
        over("Q", RationalRing.INSTANCE),
        over("generic Q", new GenericRing<>(BigFractionField.getInstance())),
        over("modulo 998244353", ModularRing.of(998244353)),
        overBig(BigInteger.TWO.pow(89).subtract(BigInteger.ONE)));
  }

  public static Stream<Schoolbook<?, ?>> rings() {
    return Stream.concat(
        Stream.concat(fields(), Stream.of(overBig(BigInteger.TEN.pow(30)))),
        Stream.of(2L, 3L, 12L, Long.MAX_VALUE).map(m -> over("modulo " + m, ModularRing.of(m))));
  }

  public C of(long value) {
    return ring.scalars().of(value);
  }

  /** n terms, of which about one in {@code spacing} is not zero. */
  public V random(int n, int spacing) {
    return ring.vector(n, k -> of(random.nextInt(spacing) == 0 ? random.nextInt(-9, 10) : 0));
  }

  /** f with one term replaced. */
  public V with(V f, int index, long value) {
    int n = Math.max(index + 1, ring.length(f));
    return ring.vector(n, k -> k == index ? of(value) : ring.get(f, k));
  }

  public V polynomial(long... terms) {
    return ring.vector(terms.length, k -> of(terms[k]));
  }

  public V multiply(V f, V g, int n) {
    Scalars<C> scalars = ring.scalars();
    return ring.vector(
        n,
        k ->
            IntStream.range(0, Math.min(k + 1, ring.length(f)))
                .filter(i -> !ring.isZero(f, i) && !ring.isZero(g, k - i))
                .mapToObj(i -> scalars.multiply(ring.get(f, i), ring.get(g, k - i)))
                .reduce(of(0), scalars::add));
  }

  public V pow(V f, int exponent, int n) {
    return exponent == 0
        ? ring.slice(polynomial(1), 0, n)
        : multiply(f, pow(f, exponent - 1, n), n);
  }

  public V compose(V f, V g, int n) {
    V h = ring.slice(polynomial(), 0, n);
    for (int k = ring.length(f) - 1; k >= 0; k--) {
      h = ring.add(multiply(g, h, n), ring.slice(f, k, 1), n);
    }
    return h;
  }

  /** Asserts that a result has exactly n terms, and that they are the expected ones. */
  public void assertTerms(V result, V expected, int n) {
    assertThat(terms(result)).isEqualTo(terms(ring.slice(expected, 0, n)));
  }

  private List<C> terms(V f) {
    return IntStream.range(0, ring.length(f)).mapToObj(k -> ring.get(f, k)).toList();
  }

  @Override
  public String toString() {
    return name;
  }
}
