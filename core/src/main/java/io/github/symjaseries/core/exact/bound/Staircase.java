package io.github.symjaseries.core.exact.bound;

import io.github.symjaseries.core.work.Interrupts;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * The exponent of one factor in the common denominator of terms 0 to k, as a function of k that
 * never falls. Only its steps are kept.
 *
 * <p>A window is an array of exponents for the terms from some index on. Until it is {@linkplain
 * #settle settled}, each entry stands for all later ones too.
 */
final class Staircase {
  private int[] positions = {0, 0};
  private long[] heights = {0, 0};
  private int size = 1;

  /** The last height. */
  long top() {
    return heights[size - 1];
  }

  /** Goes up at a position that is no earlier than the last step. */
  void raise(int position, long rise) {
    if (position > positions[size - 1]) {
      if (size == positions.length) {
        positions = Arrays.copyOf(positions, 2 * size);
        heights = Arrays.copyOf(heights, 2 * size);
      }
      positions[size] = position;
      heights[size] = top();
      size++;
    }
    heights[size - 1] += rise;
  }

  /**
   * Lifts a window to the exponents of a product: at k, the most that this(i) + other(k - i) can
   * be. The cost is the count of steps, and of pairs of steps that meet inside the window.
   */
  void convolve(Staircase other, int from, long[] window) {
    int end = from + window.length;
    int last = other.size - 1;
    for (int i = 0; i < size && positions[i] < end; i++) {
      Interrupts.check();
      while (positions[i] + other.positions[last] >= end) {
        last--;
      }
      for (int j = last, at = 1; j >= 0 && at > 0; j--) {
        at = Math.max(0, positions[i] + other.positions[j] - from);
        window[at] = Math.max(window[at], heights[i] + other.heights[j]);
      }
    }
  }

  /**
   * Settles a window for a series h whose term k is a sum of what the window allows for already and
   * of products f_i h_(k-i) with i &gt;= 1, all over a divisor. This staircase is that of f.
   *
   * @param divisor the exponent in the divisor, by the index in the window
   */
  void settle(long[] window, IntToLongFunction divisor) {
    long previous = 0;
    for (int t = 0; t < window.length; t++) {
      window[t] = Math.max(window[t], previous) + divisor.applyAsLong(t);
      if (window[t] > previous) {
        Interrupts.check();
        previous = window[t];
        for (int i = 1; i < size && positions[i] < window.length - t; i++) {
          window[t + positions[i]] = Math.max(window[t + positions[i]], previous + heights[i]);
        }
      }
    }
  }

  /** The lowest staircase that covers a window which starts at term 0. */
  static Staircase covering(long[] window) {
    Staircase stairs = new Staircase();
    for (int k = 0; k < window.length; k++) {
      if (window[k] > stairs.top()) {
        stairs.raise(k, window[k] - stairs.top());
      }
    }
    return stairs;
  }

  /** The same heights at positions times a stride, plus an offset. */
  Staircase moved(int stride, int offset) {
    Staircase moved = new Staircase();
    for (int i = 0; i < size; i++) {
      moved.raise(positions[i] * stride + offset, heights[i] - moved.top());
    }
    return moved;
  }
}
