package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.work.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which coefficients belong together. At step t, the coefficient of x^(t - columns[j]) in each
 * unknown j is found from that of x^(t + rows[i]) in each equation i.
 */
final class Shifts {
  private final long[] rows;
  private final long[] columns;

  /**
   * The potentials of the cheapest assignment, by the Hungarian method: rows[i] + columns[j] is at
   * most gain[i][j], with equality on a transversal.
   *
   * @param gain by how much equation i raises the exponent of a change in unknown j
   */
  Shifts(long[][] gain) {
    int n = gain.length;
    rows = new long[n];
    columns = new long[n];
    int[] rowOf = new int[n];
    Arrays.fill(rowOf, -1);
    for (int i = 0; i < n; i++) {
      rows[i] = Arrays.stream(gain[i]).min().orElseThrow();
    }
    for (int i = 0; i < n; i++) {
      while (true) {
        boolean[] seenRows = new boolean[n];
        boolean[] seenColumns = new boolean[n];
        if (augment(gain, i, rowOf, seenRows, seenColumns)) {
          break;
        }
        relax(gain, seenRows, seenColumns);
      }
    }
  }

  private boolean augment(
      long[][] gain, int i, int[] rowOf, boolean[] seenRows, boolean[] seenColumns) {
    seenRows[i] = true;
    for (int j = 0; j < rowOf.length; j++) {
      if (!seenColumns[j] && rows[i] + columns[j] == gain[i][j]) {
        seenColumns[j] = true;
        if (rowOf[j] < 0 || augment(gain, rowOf[j], rowOf, seenRows, seenColumns)) {
          rowOf[j] = i;
          return true;
        }
      }
    }
    return false;
  }

  /** Makes one more entry tight, between a row that was reached and a column that was not. */
  private void relax(long[][] gain, boolean[] seenRows, boolean[] seenColumns) {
    long slack = Long.MAX_VALUE;
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        if (seenRows[i] && !seenColumns[j]) {
          slack = Math.min(slack, gain[i][j] - rows[i] - columns[j]);
        }
      }
    }
    for (int k = 0; k < rows.length; k++) {
      rows[k] += seenRows[k] ? slack : 0;
      columns[k] -= seenColumns[k] ? slack : 0;
    }
  }

  /** The exponent in unknown j at a step. */
  int inUnknown(int j, int step) {
    return Limits.requireTerms(step - columns[j]);
  }

  /** The exponents in all unknowns at a step. */
  List<Integer> inUnknowns(int step) {
    return Arrays.stream(columns).mapToObj(column -> (int) (step - column)).toList();
  }

  /** The first step at which an unknown has no more than the given number of terms. */
  int firstStep(List<Integer> lengths) {
    return IntStream.range(0, columns.length)
        .map(j -> (int) (lengths.get(j) + columns[j]))
        .min()
        .orElseThrow();
  }

  /** The exponent in equation i less that in unknown j, at any step. */
  long gain(int i, int j) {
    return rows[i] + columns[j];
  }

  /** The exponent in equation i at a step. */
  long inEquation(int i, int step) {
    return step + rows[i];
  }

  /** The exponents in all equations at a step. */
  long[] inEquations(int step) {
    return Arrays.stream(rows).map(row -> step + row).toArray();
  }
}
