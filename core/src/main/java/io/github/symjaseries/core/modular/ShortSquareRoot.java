package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Modulus;

/**
 * The square root g with g(0) = 1, to n terms, where f(0) = 1 and the modulus is odd. From g^2 = f,
 * g[k] is half of f[k] - g[k/2]^2, less the g[j] g[k - j] with 0 &lt; j &lt; k - j: n^2/4 products.
 */
final class ShortSquareRoot {
  private ShortSquareRoot() {}

  static long[] of(Modulus m, long[] f, int n) {
    long[] g = Terms.slice(f, 0, n);
    int plain = QuadSolver.suits(m, n) ? Quad.TERMS : n;
    for (int k = 1; k < plain; k++) {
      long rest = k % 2 == 0 ? m.subtract(g[k], m.multiply(g[k / 2], g[k / 2])) : g[k];
      g[k] = m.subtract(half(m.value(), rest), Dot.of(m, g, g, k, 1, (k + 1) / 2));
    }
    if (plain < n) {
      halve(m.value(), g, plain);
      byQuads(m, g);
    }
    return g;
  }

  /** The same identity for quads, of which the first is known. */
  private static void byQuads(Modulus m, long[] g) {
    QuadSolver solver = QuadSolver.start(m, g);
    Quad first = solver.found;
    first.set(m.value(), g, 0);
    addHalfSquare(m.value(), solver, first);
    solver.sums.advance(0, 0, 0);
    Quad last = first;
    Quad middle = first;
    for (int i = 1; i * Quad.TERMS < g.length; i++) {
      solver.sums.addProducts(first.next, last, (i - 1) / 2);
      if (i % 2 == 0) {
        middle = middle.next;
        addHalfSquare(m.value(), solver, middle);
      }
      last = last.next;
      solver.find(g, i * Quad.TERMS, null, last);
    }
  }

  private static void addHalfSquare(long m, QuadSolver solver, Quad q) {
    solver.factor.set(m, half(m, q.a), half(m, q.b), half(m, q.c), half(m, q.d));
    solver.sums.addProducts(q, solver.factor, 1);
  }

  /** Repeats {@link #half}, which the JVM's first compiler would call for every term. */
  private static void halve(long m, long[] g, int from) {
    for (int k = from; k < g.length; k++) {
      g[k] = (g[k] + (m & -(g[k] & 1))) >>> 1;
    }
  }

  private static long half(long m, long a) {
    return (a + (m & -(a & 1))) >>> 1;
  }
}
