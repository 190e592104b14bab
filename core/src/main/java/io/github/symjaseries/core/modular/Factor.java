package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Convolution;
import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.ntt.Spectrum;

/** A factor of a product to n terms: the start of an array, up to its last term that matters. */
final class Factor {
  final long[] terms;
  final int length;

  Factor(long[] terms, int n) {
    this.terms = terms;
    length = Terms.length(terms, n);
  }

  /** Term k of the product with another factor. */
  long times(Modulus m, Factor other, int k) {
    int from = Math.max(0, k - other.length + 1);
    return Dot.of(m, terms, other.terms, k, from, Math.min(k + 1, length));
  }

  Spectrum transform(Convolution convolution, int from, int count) {
    return convolution.transform(terms, from, Math.min(count, length - from));
  }
}
