package io.github.symjaseries.plugin.verify.identity;

import io.github.symjaseries.core.work.Limits;
import java.math.BigInteger;

/**
 * f(g) modulo x^n, where g(0) = 0. No identity tests a composition more cheaply than doing it
 * again: by Horner's rule for a short f, and otherwise by Kinoshita and Li in O(M(n) log n).
 *
 * <p>f(g) is the coefficient of y^0 in f(1/y)/Q, for Q = 1 - y g(x). A Graeffe step in x halves n
 * and doubles the degree in y. A polynomial in both variables is stored as one row of terms in x
 * for each power of y.
 */
record Substitution<P>(Arithmetic<P> arithmetic, P f) {
  private static final int HORNER_CUTOFF = 64;

  P of(P g, int n) {
    if (Math.min(n, arithmetic.length(f)) <= HORNER_CUTOFF) {
      return horner(g, n);
    }
    P minusYg = arithmetic.weigh(arithmetic.gather(g, 2 * n, k -> k - n), k -> -1);
    return rows(arithmetic.add(arithmetic.constant(BigInteger.ONE), minusYg, 2 * n), n, 1);
  }

  private P horner(P g, int n) {
    P sum = arithmetic.constant(BigInteger.ZERO);
    for (int k = Math.min(n, arithmetic.length(f)) - 1; k >= 0; k--) {
      int index = k;
      P term = arithmetic.gather(f, 1, i -> index);
      sum = arithmetic.add(arithmetic.multiply(sum, g, n - k), term, n - k);
    }
    return sum;
  }

  /** The rows y^(1 - degree) to y^0 of f(1/y)/q modulo x^n, for a q of that degree in y. */
  private P rows(P q, int n, int degree) {
    if (n == 1) {
      return arithmetic.gather(f, degree, row -> degree - 1 - row);
    }
    int half = (n + 1) / 2;
    // Rows of this width keep the rows of a product apart.
    int wide = 2 * n - 1;
    int size = Limits.requireTerms((2L * degree + 1) * wide);
    P even =
        arithmetic.gather(
            arithmetic.multiply(spread(q, n, degree), reflect(q, n, degree), size),
            (2 * degree + 1) * half,
            k -> k / half * wide + k % half * 2);
    P inner = rows(even, half, 2 * degree);
    P stretched =
        arithmetic.gather(
            inner,
            2 * degree * wide,
            k -> k % wide < n && k % wide % 2 == 0 ? k / wide * half + k % wide / 2 : -1);
    P product = arithmetic.multiply(stretched, reflect(q, n, degree), 2 * degree * wide);
    return arithmetic.gather(product, degree * n, k -> (degree + k / n) * wide + k % n);
  }

  private P spread(P q, int n, int degree) {
    int wide = 2 * n - 1;
    return arithmetic.gather(
        q, (degree + 1) * wide, k -> k % wide < n ? k / wide * n + k % wide : -1);
  }

  /** q(-x, y), in wide rows. */
  private P reflect(P q, int n, int degree) {
    return spread(arithmetic.weigh(q, k -> k % n % 2 == 0 ? 1 : -1), n, degree);
  }
}
