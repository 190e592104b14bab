package io.github.symjaseries.core.exact;

import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Times exact work with one of the {@link Cutoffs} changed. It is in this package to see them. */
@State(Scope.Benchmark)
public class ExactCutoffBenchmark {
  private static final int SPARSE_LENGTH = 1500;

  /** For {@code directTerms} the nonzero terms of the input, and else its length. */
  @Param("40")
  public int terms;

  /** A component of {@link Cutoffs}. */
  @Param("directTerms")
  public String cutoff = "";

  /** 0 leaves the default. */
  @Param("0")
  public int value;

  private RationalRing ring = RationalRing.INSTANCE;
  private BigFraction[] f = {};

  @Setup
  public void prepare() {
    Cutoffs usual = Cutoffs.MEASURED;
    ring =
        new RationalRing(
            new Cutoffs(
                choose("directTerms", usual.directTerms()),
                choose("limbLength", usual.limbLength()),
                usual.schoolbookBias() * choose("schoolbookBias", 1),
                choose("block", usual.block()),
                usual.pilotLength()));
    f = new Random(terms).ints(terms, 1, 10).mapToObj(BigFraction::new).toArray(BigFraction[]::new);
    f[0] = cutoff.equals("limbLength") ? BigFraction.ONE : BigFraction.ZERO;
  }

  private int choose(String name, int usual) {
    return cutoff.equals(name) && value != 0 ? value : usual;
  }

  @Benchmark
  public BigFraction[] run() {
    RationalVector vector = RationalVector.of(f);
    return switch (cutoff) {
      case "limbLength" -> ring.inverse(vector, terms).toArray();
      case "schoolbookBias" -> ring.multiply(vector, vector, terms).toArray();
      case "directTerms" -> ring.exp(vector, SPARSE_LENGTH).toArray();
      default -> ring.exp(vector, terms).toArray();
    };
  }
}
