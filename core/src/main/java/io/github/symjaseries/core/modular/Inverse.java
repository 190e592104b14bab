package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.ntt.Spectrum;

/**
 * The inverse q = 1/f to n terms, where f(0) is a unit, by Newton's iteration on blocks.
 *
 * <p>If q is right to k terms and f q = 1 - x^k e, then q e gives the next k. Each new block costs
 * a window of f, one of e, and two transforms back. Only the first half of q is ever transformed,
 * so that makes 9 transforms of length n in all. The blocks of a step are independent tasks.
 */
final class Inverse {
  private final Modulus modulus;
  private final long[] q;
  private final BlockProduct timesQ;

  /** From window 1 on, since e needs no other. So products with them are a block early. */
  private final Spectrum[] windowsOfF;

  /** Finds the first block and the windows, which need nothing of each other. */
  private Inverse(ModularRing ring, long[] f, int n) {
    modulus = ring.modulus();
    q = Terms.zeros(n);
    int size = BlockCost.INVERSE.bestSize(ring, n, n);
    int blocks = (n - 1) / size + 1;
    timesQ = new BlockProduct(ring, size, n, blocks + blocks / 2);
    windowsOfF = new Spectrum[blocks - 1];
    timesQ.forEach(
        blocks,
        j -> {
          if (j == 0) {
            System.arraycopy(of(ring, f, size), 0, q, 0, size);
          } else {
            windowsOfF[j - 1] = timesQ.window(f, 0, n, j);
          }
        });
  }

  static long[] of(ModularRing ring, long[] f, int n) {
    if (ring.prefersRecurrence(BlockCost.INVERSE, n, f)) {
      return Division.recurrence(ring.modulus(), Terms.one(n), f);
    }
    // Division holds spectra in proportion to the length of f, rather than to n.
    if (Terms.length(f, n) < n / 4) {
      return Division.inPlace(ring, Terms.one(n), f);
    }
    Inverse inverse = new Inverse(ring, f, n);
    inverse.find(n);
    inverse.timesQ.release();
    return inverse.q;
  }

  /**
   * Finds the first n terms, which are more than a block. The place of the new ones holds e
   * meanwhile.
   */
  private void find(int n) {
    int size = timesQ.size;
    int blocks = (n - 1) / size + 1;
    int known = (blocks + 1) / 2 * size;
    if (known > size) {
      find(known);
    }
    timesQ.addBlocks(q, known);
    timesQ.writeTerms(windowsOfF, known - size, n - size, q, known);
    if (n == q.length) {
      BlockProduct.release(windowsOfF);
    }
    Terms.negate(modulus, q, known, n - known);
    Spectrum[] windowsOfE = timesQ.windows(q, known, n, blocks / 2);
    timesQ.writeTerms(windowsOfE, 0, n - known, q, known);
    BlockProduct.release(windowsOfE);
  }
}
