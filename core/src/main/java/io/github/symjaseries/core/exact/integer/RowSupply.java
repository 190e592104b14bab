package io.github.symjaseries.core.exact.integer;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The idle rows of a {@link LimbRecurrence}, which would otherwise make three times as much garbage
 * as result. The next recurrence takes them over, unless the collector has wanted them first.
 */
final class RowSupply {
  private static final WeakReference<RowSupply> NONE = new WeakReference<>(null);
  private static final AtomicReference<WeakReference<RowSupply>> LAST = new AtomicReference<>(NONE);

  private final ArrayDeque<double[]> idle = new ArrayDeque<>();

  private RowSupply() {}

  /** A supply that is the caller's alone. */
  static RowSupply borrow() {
    RowSupply last = LAST.getAndSet(NONE).get();
    return last == null ? new RowSupply() : last;
  }

  /** A row of zeros. */
  double[] take() {
    double[] row = idle.pollLast();
    if (row == null) {
      return new double[ToeplitzProduct.ROW_LENGTH];
    }
    Arrays.fill(row, 0);
    return row;
  }

  /** Takes back a row that nothing refers to any more. */
  void give(double[] row) {
    idle.addLast(row);
  }

  /** Leaves the supply to the next recurrence. To forget this is harmless. */
  void release() {
    LAST.set(new WeakReference<>(this));
  }
}
