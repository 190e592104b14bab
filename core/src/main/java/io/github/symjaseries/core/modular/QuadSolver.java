package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.work.Cutoff;
import org.jspecify.annotations.Nullable;

/**
 * Finds the terms of a dense recurrence four at a time, modulo an odd number below 2^30. The caller
 * adds to the {@link #sums} what the earlier quads take from the next four terms. Only their own
 * product with the factor's first quad is then still missing.
 *
 * <p>Sizes: the runs of {@link #MAX_LENGTH} terms leave a sum below 0.16 m R + 2^46, for R = 2^32.
 * A product of a term and a centred residue adds at most m R/8, and no sum has more than three. So
 * a first reduction leaves less than 1.04 m + 2^14, and 3.4 m + 2^16 for four terms together. Their
 * products with centred residues, or one with a weight, are then reduced to less than m.
 */
final class QuadSolver {
  private static final int MIN_LENGTH = Math.max(Quad.TERMS, Cutoff.of("minQuadLength", 12));
  private static final int MAX_LENGTH = 8 * QuadSums.RUN * Quad.TERMS;
  private static final long MAX_MODULUS = 1L << 30;

  /** New quads would cost as much as the work on them. */
  private static final ThreadLocal<QuadSolver> LAST = new ThreadLocal<>();

  /** Rings for the caller's factor, and for the terms that are found. */
  final Quad factor;

  final Quad found;
  final QuadSums sums;
  private final Modulus modulus;
  private final Montgomery montgomery;

  /** The factor's terms of x to x^3, and those of R^2 over the factor. All are centred. */
  private long f1;

  private long f2;
  private long f3;
  private long h1;
  private long h2;
  private long h3;

  private QuadSolver(Modulus modulus, @Nullable QuadSolver old) {
    this.modulus = modulus;
    montgomery = new Montgomery(modulus);
    sums = new QuadSums(modulus);
    factor = old == null ? Quad.ring(MAX_LENGTH / Quad.TERMS) : old.factor;
    found = old == null ? Quad.ring(MAX_LENGTH / Quad.TERMS) : old.found;
  }

  /** Whether it serves a recurrence that reaches back over this many terms. */
  static boolean suits(Modulus m, int length) {
    return length >= MIN_LENGTH
        && length <= MAX_LENGTH
        && m.value() < MAX_MODULUS
        && (m.value() & 1) == 1;
  }

  /** This thread's solver, with no products yet, for a factor whose constant is taken to be 1. */
  static QuadSolver start(Modulus modulus, long[] f) {
    QuadSolver solver = LAST.get();
    if (solver == null || solver.modulus.value() != modulus.value()) {
      solver = new QuadSolver(modulus, solver);
      LAST.set(solver);
    }
    solver.sums.clear();
    solver.invertFirstQuad(f);
    return solver;
  }

  private void invertFirstQuad(long[] f) {
    f1 = modulus.centre(f[1]);
    f2 = modulus.centre(f[2]);
    f3 = modulus.centre(f[3]);
    h1 = centredMinus(f1 * montgomery.squareOfR);
    h2 = centredMinus(f2 * montgomery.squareOfR + f1 * h1);
    h3 = centredMinus(f3 * montgomery.squareOfR + f2 * h1 + f1 * h2);
  }

  private long centredMinus(long x) {
    long minus = montgomery.reduce(montgomery.reduce(-x) * montgomery.squareOfR);
    return modulus.centre(modulus.lift(minus));
  }

  /**
   * Takes the sums from the four terms of g from k on, weights them, and copies them to a quad.
   * Without weights, the inverse of the first quad spares each term the wait for the one before.
   */
  void find(long[] g, int k, long @Nullable [] weights, Quad copy) {
    QuadSums s = sums;
    Montgomery m = montgomery;
    long a;
    long b;
    long c;
    long d;
    if (weights == null && k + Quad.TERMS <= g.length) {
      a = m.reduce(g[k] - s.s0);
      b = m.reduce(g[k + 1] - s.s1);
      c = m.reduce(g[k + 2] - s.s2);
      d = m.reduce(g[k + 3] - s.s3);
      d = modulus.lift(m.reduce(a * h3 + b * h2 + c * h1 + d * m.squareOfR));
      c = modulus.lift(m.reduce(a * h2 + b * h1 + c * m.squareOfR));
      b = modulus.lift(m.reduce(a * h1 + b * m.squareOfR));
      a = modulus.lift(m.reduce(a * m.squareOfR));
      g[k] = a;
      g[k + 1] = b;
      g[k + 2] = c;
      g[k + 3] = d;
    } else {
      a = term(g, k, s.s0, weights);
      b = term(g, k + 1, s.s1 + a * f1, weights);
      c = term(g, k + 2, s.s2 + a * f2 + b * f1, weights);
      d = term(g, k + 3, s.s3 + a * f3 + b * f2 + c * f1, weights);
    }
    copy.set(m.m, a, b, c, d);
    s.advance(b * f3 + c * f2 + d * f1, c * f3 + d * f2, d * f3);
  }

  private long term(long[] g, int k, long sum, long @Nullable [] weights) {
    if (k >= g.length) {
      return 0;
    }
    Montgomery m = montgomery;
    long weight = weights == null ? m.squareOfR : m.reduce(weights[k] * m.cubeOfR);
    g[k] = modulus.lift(m.reduce(m.reduce(g[k] - sum) * weight));
    return g[k];
  }
}
