package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.plugin.coefficient.Symbolic;
import io.github.symjaseries.plugin.convert.Result;
import io.github.symjaseries.plugin.domain.SplitVector;
import io.github.symjaseries.plugin.domain.SymbolicDomain;
import io.github.symjaseries.plugin.graph.Expansion;
import io.github.symjaseries.plugin.graph.FarExponent;
import io.github.symjaseries.plugin.graph.FarExponent.Scaled;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.graph.Tangents;
import io.github.symjaseries.plugin.host.Calls;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The derivative of a square operator, for all series that have its first terms. Entry (i, j) is
 * the change that x^k in unknown j makes in equation i, over x^(r k) for the lowest rate r in that
 * equation. The rate is 1, unless all unknowns enter as A[x^2] does.
 */
final class Jacobian {
  private static final ISymbol K = FarExponent.K;

  /** Stands for the gain of an entry that is zero. */
  private static final long NO_GAIN = 1 << 24;

  private final Operator operator;
  private final int size;
  private final Map<IExpr, ISymbol> powers = new LinkedHashMap<>();
  private final List<List<Result<?, ?>>> entries = new ArrayList<>();

  /** Symbols for the coefficients that the first terms do not determine. */
  private final Set<IExpr> undetermined = new HashSet<>();

  private boolean rateOne = true;

  /** The derivative where only so many first terms of each unknown are taken as known. */
  Jacobian(Operator operator, List<Integer> lengths, int precision) {
    this.operator = operator;
    this.size = operator.size();
    Expansion<SplitVector, Symbolic> pass = Expansion.exact(SymbolicDomain.INSTANCE, precision);
    List<SplitVector> start = operator.start(pass.domain());
    for (int j = 0; j < size; j++) {
      Series<SplitVector> f = pass.algebra().series(start.get(j), 0, 1, Order.at(lengths.get(j)));
      pass = pass.with(operator.leaves().get(j), f);
    }
    List<Tangents> columns = new ArrayList<>();
    for (Node leaf : operator.leaves()) {
      columns.add(new Tangents(pass, operator.leaves(), leaf, powers));
    }
    for (Node residual : operator.residuals()) {
      BigFraction rate =
          columns.stream()
              .map(column -> column.of(residual))
              .filter(change -> !change.isZero())
              .map(Scaled::rate)
              .min(BigFraction::compareTo)
              .orElse(BigFraction.ONE);
      rateOne &= rate.equals(BigFraction.ONE);
      List<Result<?, ?>> row = new ArrayList<>();
      for (Tangents column : columns) {
        row.add(new Result<>(pass.domain(), pass.of(column.of(residual, rate))));
      }
      entries.add(row);
    }
  }

  boolean hasRateOne() {
    return rateOne;
  }

  /** Whether a higher precision may show the first term of some entry. */
  boolean mayImprove() {
    return entries.stream()
        .flatMap(List::stream)
        .map(Result::series)
        .anyMatch(f -> !f.hasLeadingTerm() && f.order().provisional());
  }

  /**
   * By how much each equation raises the exponent of a change in each unknown, at least. With other
   * rates than 1, the unknowns cannot be shifted against each other, so a row has one gain.
   */
  long[][] gains() {
    long[][] gains = new long[size][];
    for (int i = 0; i < size; i++) {
      gains[i] = entries.get(i).stream().mapToLong(entry -> gain(entry.series())).toArray();
      if (!rateOne) {
        Arrays.fill(gains[i], Arrays.stream(gains[i]).min().orElseThrow());
      }
    }
    return gains;
  }

  private static long gain(Series<?> f) {
    return Math.min(NO_GAIN, Math.floorDiv(f.valuation(), f.ramification()));
  }

  /** The determinant of the leading matrix as a function of the step, if it is known and not 0. */
  Optional<ExponentialPolynomial> determinant(Shifts shifts) {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        if (gain(entries.get(i).get(j).series()) < shifts.gain(i, j)) {
          return Optional.empty();
        }
      }
    }
    IExpr determinant = eliminate(shifts).determinant.toExpr();
    return determinant.isFree(undetermined::contains, false)
        ? ExponentialPolynomial.of(determinant, powers)
        : Optional.empty();
  }

  /** For each column of the leading matrix, its degree in the step or the given stand-in. */
  List<Integer> degrees(Shifts shifts, int noPolynomial) {
    List<Integer> degrees = new ArrayList<>(Collections.nCopies(size, 0));
    for (int i = 0; i < size * size; i++) {
      IExpr entry = leading(i / size, i % size, shifts).toExpr();
      int degree = coefficients(entry).map(c -> c.size() - 1).orElse(noPolynomial);
      degrees.set(i % size, Math.max(degrees.get(i % size), degree));
    }
    return degrees;
  }

  /** The operator with an equation divided by a root of x, if its derivative starts with one. */
  Optional<Operator> withWholeExponents() {
    for (int i = 0; i < size; i++) {
      BigFraction start =
          entries.get(i).stream()
              .map(Result::series)
              .filter(Series::hasLeadingTerm)
              .map(f -> new BigFraction(f.valuation(), f.ramification()))
              .min(BigFraction::compareTo)
              .orElse(BigFraction.ZERO);
      if (!start.getDenominator().equals(BigInteger.ONE)) {
        Node root = Nodes.power(Nodes.variable(), start.negate());
        return Optional.of(replacing(i, Nodes.multiply(root, operator.residuals().get(i))));
      }
    }
    return Optional.empty();
  }

  /**
   * Where the rows of the leading matrix are dependent, the operator with one equation replaced by
   * that combination of them, which starts later. A factor t of the step becomes x d/dx.
   */
  Optional<Operator> withoutCancellation(Shifts shifts) {
    List<Symbolic> weights = eliminate(shifts).dependence;
    if (!rateOne || weights.stream().filter(w -> !w.isZero()).count() < 2) {
      return Optional.empty();
    }
    for (int i = 0; i < size; i++) {
      Symbolic own = weights.get(i);
      List<List<IExpr>> polynomials =
          own.isZero()
              ? List.of()
              : weights.stream()
                  .flatMap(w -> coefficients(w.divide(own).toExpr()).stream())
                  .toList();
      if (polynomials.size() == size) {
        return Optional.of(replacing(i, combination(polynomials, shifts)));
      }
    }
    return Optional.empty();
  }

  private Node combination(List<List<IExpr>> polynomials, Shifts shifts) {
    List<Node> terms = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Node power = Nodes.power(Nodes.variable(), new BigFraction(-shifts.inEquation(i, 0)));
      Node f = Nodes.multiply(power, operator.residuals().get(i));
      for (IExpr c : polynomials.get(i)) {
        terms.add(Nodes.multiply(Nodes.constant(c), f));
        f = Nodes.multiply(Nodes.variable(), Nodes.derivative(f));
      }
    }
    return Nodes.sum(terms);
  }

  private Operator replacing(int i, Node residual) {
    List<Node> residuals = new ArrayList<>(operator.residuals());
    residuals.set(i, residual);
    return operator.with(residuals);
  }

  /** The coefficients of a polynomial in the step, if that is all that the expression varies in. */
  private Optional<List<IExpr>> coefficients(IExpr value) {
    if (!value.isFree(e -> undetermined.contains(e) || powers.containsValue(e), false)
        || !(value.isFree(K) || value.isPolynomial(K))) {
      return Optional.empty();
    }
    List<IExpr> coefficients = new ArrayList<>();
    for (IExpr rest = value;
        !rest.isZero();
        rest = F.eval(F.Divide(F.D(rest, K), F.ZZ(coefficients.size())))) {
      coefficients.add(F.eval(F.subs(rest, K, F.C0)));
    }
    return Optional.of(coefficients);
  }

  /** An entry of the leading matrix, with the step in the place of k. */
  private Symbolic leading(int i, int j, Shifts shifts) {
    Result<?, ?> entry = entries.get(i).get(j);
    if (shifts.gain(i, j) >= entry.series().wholeOrder()) {
      ISymbol symbol = F.Dummy("m$" + i + "$" + j);
      undetermined.add(symbol);
      return Symbolic.of(symbol);
    }
    IExpr offset = F.ZZ(shifts.inUnknown(j, 0));
    IExpr c = F.subs(entry.coefficient(shifts.gain(i, j)), K, Calls.plus(K, offset));
    for (Map.Entry<IExpr, ISymbol> power : powers.entrySet()) {
      c = F.subs(c, power.getValue(), F.Times(power.getValue(), F.Power(power.getKey(), offset)));
    }
    return Symbolic.of(F.eval(c));
  }

  /** A determinant, and if it is 0, the weights of a combination of rows that vanishes. */
  private record Eliminated(Symbolic determinant, List<Symbolic> dependence) {}

  /** Gaussian elimination on the leading matrix beside the identity, up to the sign. */
  private Eliminated eliminate(Shifts shifts) {
    Symbolic determinant = Symbolic.FIELD.getOne();
    Map<Integer, List<Symbolic>> byPivot = new LinkedHashMap<>();
    for (int i = 0; i < size; i++) {
      List<Symbolic> row = new ArrayList<>(Collections.nCopies(2 * size, Symbolic.FIELD.getZero()));
      for (int j = 0; j < size; j++) {
        row.set(j, leading(i, j, shifts));
      }
      row.set(size + i, Symbolic.FIELD.getOne());
      byPivot.forEach(
          (pivot, earlier) -> {
            Symbolic factor = row.get(pivot).divide(earlier.get(pivot));
            for (int j = 0; j < row.size() && !factor.isZero(); j++) {
              row.set(j, row.get(j).subtract(factor.multiply(earlier.get(j))));
            }
          });
      int pivot = (int) row.stream().takeWhile(Symbolic::isZero).count();
      if (pivot >= size) {
        return new Eliminated(Symbolic.FIELD.getZero(), row.subList(size, 2 * size));
      }
      determinant = determinant.multiply(row.get(pivot));
      byPivot.put(pivot, row);
    }
    return new Eliminated(determinant, List.of());
  }
}
