package io.github.symjaseries.bench;

import io.github.symjaseries.core.ModularSeries;
import io.github.symjaseries.core.RationalSeries;
import io.github.symjaseries.core.exact.integer.Products;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;

/**
 * One call of the core on seeded input. It is timed through {@code toArray}.
 *
 * @param modulus 0 for an exact job
 */
record Job(String name, long modulus, int terms) {
  static final long NTT_PRIME = 998244353;
  static final long EXPONENT = 123456789;

  /** An exact job on two integers, which have as many bits as it has terms. */
  static final String INTEGER_PRODUCT = "integerProduct";

  private static final int SPARSE_STEP = 4;
  private static final long DISTANT = 1_000_000_000_000_000_000L;

  /** Reads the form that {@link #toString} writes, which is how JMH passes a job. */
  static Job parse(String text) {
    String[] parts = text.split(":", -1);
    return new Job(parts[0], Long.parseLong(parts[1]), Integer.parseInt(parts[2]));
  }

  @Override
  public String toString() {
    return name + ":" + modulus + ":" + terms;
  }

  /** The operation, for a job that is named after its result. */
  String operation() {
    return switch (name) {
      case "Bell" -> "exp";
      case "Bernoulli", "partitions" -> "inverse";
      case "Catalan" -> "sqrt";
      default -> name;
    };
  }

  /** Random residues: a unit series, or one with valuation 1 where the operation needs that. */
  long[] residues() {
    long[] f = new Random(terms).longs(terms, 0, modulus).toArray();
    boolean vanishes = List.of("exp", "compose", "revert", "euler").contains(name);
    for (int k = 0; name.equals("sparseInverse") && k < terms; k++) {
      f[k] = k % SPARSE_STEP == 0 ? f[k] : 0;
    }
    f[0] = vanishes ? 0 : 1;
    f[1] = 1;
    return f;
  }

  /** A classical generating function, or else random integers from -9 to 9. */
  BigFraction[] fractions() {
    BigFraction[] f = new BigFraction[terms];
    Arrays.fill(f, BigFraction.ZERO);
    switch (name) {
      case "Bell", "Bernoulli" -> {
        BigInteger factorial = BigInteger.ONE;
        for (int k = 1; k < terms; k++) {
          factorial = factorial.multiply(BigInteger.valueOf(name.equals("Bell") ? k : k + 1));
          f[k] = new BigFraction(BigInteger.ONE, factorial);
        }
      }
      case "Catalan" -> f[1] = new BigFraction(-4);
      case "partitions" -> {
        for (long k = -terms; k < terms; k++) {
          if (k * (3 * k - 1) / 2 < terms) {
            f[(int) (k * (3 * k - 1) / 2)] = new BigFraction(k % 2 == 0 ? 1 : -1);
          }
        }
      }
      default -> {
        Random random = new Random(terms);
        Arrays.setAll(f, k -> new BigFraction(random.nextInt(-9, 10)));
      }
    }
    f[0] = operation().equals("exp") ? BigFraction.ZERO : BigFraction.ONE;
    return f;
  }

  /** Makes the input, and gives the work to time. */
  Supplier<Object> prepare() {
    if (name.equals(INTEGER_PRODUCT)) {
      BigInteger a = new BigInteger(terms, new Random(terms));
      BigInteger b = a.add(BigInteger.ONE);
      return () -> Products.product(a, b);
    }
    return modulus == 0 ? exact(fractions()) : modular(residues());
  }

  /** A new series for each run, so that none profits from what an earlier one found out. */
  private Supplier<Object> exact(BigFraction[] f) {
    return switch (operation()) {
      case "inverse" -> () -> RationalSeries.of(f).inverse().toArray();
      case "sqrt" -> () -> RationalSeries.of(f).sqrt().toArray();
      case "log" -> () -> RationalSeries.of(f).log().toArray();
      case "exp" -> () -> RationalSeries.of(f).exp().toArray();
      default -> throw new IllegalArgumentException("no exact job " + name);
    };
  }

  private Supplier<Object> modular(long[] residues) {
    ModularSeries f = ModularSeries.of(modulus, residues);
    return switch (name) {
      case "inverse", "sparseInverse" -> () -> f.inverse().toArray();
      case "sqrt" -> () -> f.sqrt().toArray();
      case "log" -> () -> f.log().toArray();
      case "exp" -> () -> f.exp().toArray();
      case "pow" -> () -> f.pow(EXPONENT).toArray();
      case "compose" -> () -> f.compose(f).toArray();
      case "revert" -> () -> f.revert().toArray();
      case "powerSums" -> () -> f.powerSums(terms).toArray();
      case "accumulate" -> () -> f.accumulate(DISTANT).toArray();
      case "euler" -> () -> f.eulerTransform().toArray();
      case "inverseEuler" -> () -> f.inverseEulerTransform().toArray();
      case "product" -> {
        List<ModularSeries> factors =
            Arrays.stream(residues)
                .mapToObj(a -> ModularSeries.of(modulus, new long[] {1, a}))
                .toList();
        yield () -> f.truncate(1).polynomialProduct(factors, terms).toArray();
      }
      default -> binary(f, f.accumulate(1));
    };
  }

  private Supplier<Object> binary(ModularSeries f, ModularSeries g) {
    return switch (name) {
      case "multiply" -> () -> f.multiply(g).toArray();
      case "divide" -> () -> f.divide(g).toArray();
      case "quotientRemainder" -> () -> f.quotientRemainder(g.truncate(terms / 2));
      case "nthTerm" -> () -> f.nthTermOver(g, BigInteger.valueOf(DISTANT));
      default -> throw new IllegalArgumentException("no modular job " + name);
    };
  }
}
