package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.ring.SeriesRing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Gaussian elimination for a square matrix of power series modulo x^n, in O(q^3) products. */
final class Elimination {
  private Elimination() {}

  /** The u with the sum of columns[j] u[j] equal to the right side; empty without unit pivots. */
  static <V, C> Optional<List<V>> solve(
      SeriesRing<V, C> ring, List<List<V>> columns, List<V> right, int n) {
    int q = right.size();
    List<List<V>> rows = new ArrayList<>(q);
    for (int i = 0; i < q; i++) {
      List<V> row = new ArrayList<>(q + 1);
      for (List<V> column : columns) {
        row.add(column.get(i));
      }
      row.add(right.get(i));
      rows.add(row);
    }
    for (int j = 0; j < q; j++) {
      int pivot = j;
      while (pivot < q && !ring.scalars().isUnit(ring.get(rows.get(pivot).get(j), 0))) {
        pivot++;
      }
      if (pivot == q) {
        return Optional.empty();
      }
      Collections.swap(rows, j, pivot);
      eliminate(ring, rows, j, n);
    }
    return Optional.of(rows.stream().map(row -> row.get(q)).toList());
  }

  private static <V, C> void eliminate(SeriesRing<V, C> ring, List<List<V>> rows, int j, int n) {
    List<V> pivot = rows.get(j);
    for (int k = j + 1; k < pivot.size(); k++) {
      V quotient = divide(ring, pivot.get(k), pivot.get(j), n);
      pivot.set(k, quotient);
      for (int i = 0; i < rows.size(); i++) {
        List<V> row = rows.get(i);
        if (i != j) {
          row.set(k, ring.subtract(row.get(k), ring.multiply(row.get(j), quotient, n), n));
        }
      }
    }
  }

  private static <V, C> V divide(SeriesRing<V, C> ring, V f, V g, int n) {
    Scalars<C> scalars = ring.scalars();
    return n == 1
        ? ring.scale(ring.slice(f, 0, 1), scalars.divide(scalars.of(1), ring.get(g, 0)))
        : ring.divide(f, g, n);
  }
}
