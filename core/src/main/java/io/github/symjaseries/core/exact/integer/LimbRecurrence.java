package io.github.symjaseries.core.exact.integer;

import io.github.symjaseries.core.work.Interrupts;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The integers h_k = u_k + the sum over i &gt;= 1 of t_i h_(k-i), for small integers u and t, in
 * time n^1.6 for each limb and with no primes.
 *
 * <p>Each term is a list of 32-bit limbs in doubles, of which only the last has a sign. The first
 * half of a range of terms is found, its share of the second half is added by one {@link
 * ToeplitzProduct}, and then the second half is found. Carries wait until a term is complete. With
 * |t_i| &lt;= F and n terms, no limb exceeds 2 F n 2^32 in size meanwhile, which must be exact.
 */
public final class LimbRecurrence {
  /** F n, with n padded, stays below this. */
  private static final long HEADROOM = 1 << 20;

  private static final int ROW = ToeplitzProduct.ROW_LENGTH;
  private static final double BASE = 0x1p32;

  private final int[] u;
  private final int[] t;
  private final int n;

  /** Tile c holds a row for each term, with the limbs from c ROW on. */
  private final List<double[][]> tiles = new ArrayList<>();

  /** Stands for every row that has not been written to. */
  private final double[] zeros = new double[ROW];

  /** The most limbs in any term so far. */
  private int limbs;

  private final RowSupply supply = RowSupply.borrow();
  private final ToeplitzProduct product;
  private final BigInteger[] terms;

  /** The limbs of a term from the highest down, as ints and as bytes. */
  private int[] words = {};

  private ByteBuffer bytes = ByteBuffer.allocate(0);

  private LimbRecurrence(int[] u, int[] t, int n) {
    this.n = n;
    this.u = Arrays.copyOf(u, n);
    this.t = Arrays.copyOf(t, padded(n));
    product = new ToeplitzProduct(padded(n) / 2, supply);
    terms = new BigInteger[n];
  }

  /** Whether n terms come out exact if no t_i exceeds this in size. */
  public static boolean isExact(long largest, int n) {
    return largest * padded(n) < HEADROOM;
  }

  /** The first n terms, provided that they are {@linkplain #isExact exact}. */
  public static BigInteger[] solve(int[] u, int[] t, int n) {
    LimbRecurrence recurrence = new LimbRecurrence(u, t, n);
    recurrence.find(0, padded(n));
    recurrence.release();
    return recurrence.terms;
  }

  /** The least length from n up that halves down to a plain size which is a multiple of 4. */
  private static int padded(int n) {
    int unit = 4;
    while ((long) unit * (ToeplitzProduct.PLAIN_SIZE / 4) < n) {
      unit *= 2;
    }
    return (n + unit - 1) / unit * unit;
  }

  private void find(int from, int count) {
    if (count <= ToeplitzProduct.PLAIN_SIZE) {
      Interrupts.check();
      findEach(from, Math.min(n, from + count));
      return;
    }
    int half = count / 2;
    find(from, half);
    if (from + half < n) {
      boolean reachesEnd = from + count >= n;
      double[] diagonals = diagonals(count);
      for (int tile = 0; tile * ROW < limbs; tile++) {
        double[][] rows = writable(tile, from + half, from + count);
        product.addToNext(diagonals, rows, from, half, Math.min(ROW, limbs - tile * ROW));
        if (reachesEnd) {
          discard(rows, from, from + half);
        }
      }
      if (reachesEnd) {
        product.shrinkTo(half / 2);
      }
      find(from + half, half);
    }
  }

  /** Gives back the rows of terms that no later one needs. */
  private void discard(double[][] rows, int from, int to) {
    for (int k = from; k < to; k++) {
      if (rows[k] != zeros) {
        supply.give(rows[k]);
        rows[k] = zeros;
      }
    }
  }

  private void release() {
    tiles.forEach(rows -> discard(rows, 0, rows.length));
    product.shrinkTo(0);
    supply.release();
  }

  private double[] diagonals(int count) {
    double[] diagonals = new double[count - 1];
    for (int i = 0; i < diagonals.length; i++) {
      diagonals[i] = t[count - 1 - i];
    }
    return diagonals;
  }

  /** A tile in which the terms of a range have rows of their own. */
  private double[][] writable(int tile, int from, int to) {
    if (tile == tiles.size()) {
      tiles.add(new double[t.length][]);
      Arrays.fill(tiles.get(tile), zeros);
    }
    double[][] rows = tiles.get(tile);
    for (int k = from; k < to; k++) {
      rows[k] = rows[k] == zeros ? supply.take() : rows[k];
    }
    return rows;
  }

  /** Completes one term after another: adds the share of the range's earlier ones, and carries. */
  private void findEach(int from, int to) {
    for (int k = from; k < to; k++) {
      int length = limbs + 2; // a carry is below 2^22, and u_k needs no more
      if (words.length < length) {
        words = new int[2 * length];
        bytes = ByteBuffer.allocate(Integer.BYTES * words.length);
      }
      long carry = u[k];
      for (int first = 0; first < length; first += ROW) {
        double[][] rows = writable(first / ROW, k, k + 1);
        int width = Math.min(ROW, length - first);
        addEarlier(rows, from, k, width);
        carry = carry(carry, rows[k], width, length - 1 - first);
      }
      terms[k] = read(k, length);
    }
  }

  private void addEarlier(double[][] rows, int from, int k, int width) {
    for (int j = from; j < k; j++) {
      Rows.addMultiple(rows[k], t[k - j], rows[j], width);
    }
  }

  /** Term k, from the words that its carries have left. */
  private BigInteger read(int k, int length) {
    bytes.asIntBuffer().put(words, 0, length);
    BigInteger term = new BigInteger(bytes.array(), 0, Integer.BYTES * length);
    int top = term.bitLength() / Integer.SIZE;
    if (term.signum() < 0) {
      signTopLimb(k, top, length);
    }
    limbs = Math.max(limbs, top + 1);
    return term;
  }

  private long carry(long incoming, double[] row, int width, int word) {
    long carry = incoming;
    for (int i = 0; i < width; i++) {
      carry += (long) row[i];
      words[word - i] = (int) carry;
      row[i] = (double) (carry & 0xFFFF_FFFFL);
      carry >>= Integer.SIZE;
    }
    return carry;
  }

  /** Turns the two's complement of a negative term into limbs that end with a negative one. */
  private void signTopLimb(int k, int top, int length) {
    tiles.get(top / ROW)[k][top % ROW] -= BASE;
    for (int i = top + 1; i < length; i++) {
      tiles.get(i / ROW)[k][i % ROW] = 0;
    }
  }
}
