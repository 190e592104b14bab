package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.plugin.coefficient.Constants;
import io.github.symjaseries.plugin.coefficient.Symbolic;
import io.github.symjaseries.plugin.convert.Result;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.graph.Decisions;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The first terms of a possible solution. A coefficient that is not determined yet is a symbol.
 *
 * @param terms equally many for each unknown
 * @param open the symbols that stand for coefficients, lower exponents first
 * @param assumed expressions in these symbols that vanish on this branch
 * @param nonzero expressions in them whose vanishing is left to other branches
 */
record Branch(List<List<IExpr>> terms, List<Open> open, List<IExpr> assumed, List<IExpr> nonzero) {
  /** The symbol for the coefficient of x^k in an unknown. */
  record Open(ISymbol symbol, int unknown, int k) {}

  /** The branch with these terms and no open one. */
  static Branch of(List<List<IExpr>> terms) {
    return new Branch(terms, List.of(), List.of(), List.of());
  }

  /** The branch with the terms that all the series have, up to the first with a logarithm. */
  static <V, C> Branch of(Domain<V, C> domain, List<Series<V>> series) {
    List<Result<V, C>> results = series.stream().map(f -> new Result<>(domain, f)).toList();
    long length =
        LongStream.range(0, series.stream().mapToLong(Series::wholeOrder).min().orElseThrow())
            .takeWhile(
                k -> results.stream().allMatch(f -> f.coefficient(k).isFree(Domain.LOGARITHM)))
            .count();
    return of(
        results.stream()
            .map(f -> LongStream.range(0, length).mapToObj(f::coefficient).toList())
            .toList());
  }

  int length() {
    return terms.get(0).size();
  }

  /** How many terms of every unknown are determined. */
  int determined() {
    return IntStream.range(0, length())
        .filter(k -> terms.stream().anyMatch(f -> !openIn(f.get(k)).isEmpty()))
        .findFirst()
        .orElse(length());
  }

  /** The terms that are determined in every unknown. */
  List<List<IExpr>> prefix() {
    return through(determined());
  }

  /** So many terms of each unknown. */
  List<List<IExpr>> through(int length) {
    return terms.stream().map(f -> f.subList(0, length)).toList();
  }

  /** The open coefficients that an expression holds. */
  List<Open> openIn(IExpr expr) {
    return open.stream().filter(c -> !expr.isFree(c.symbol())).toList();
  }

  /** The expressions in open coefficients that a pass relied on and the branch does not ensure. */
  Stream<IExpr> doubts(Decisions decisions) {
    return Stream.concat(decisions.nonzero().stream(), decisions.finite().stream())
        .filter(value -> !openIn(value).isEmpty() && !nonzero.contains(value));
  }

  /** The branch with one more open coefficient in each unknown. */
  Branch lengthened() {
    List<List<IExpr>> longer = new ArrayList<>();
    List<Open> more = new ArrayList<>(open);
    for (int i = 0; i < terms.size(); i++) {
      ISymbol symbol = F.Dummy("c$" + i + "$" + length());
      more.add(new Open(symbol, i, length()));
      longer.add(Stream.concat(terms.get(i).stream(), Stream.<IExpr>of(symbol)).toList());
    }
    return new Branch(longer, more, assumed, nonzero);
  }

  /**
   * The branch on which an open coefficient has a value, which may hold other open ones. It is
   * empty if that makes an earlier term infinite, or is left to another branch.
   */
  Optional<Branch> with(Open c, IExpr value) {
    UnaryOperator<IExpr> put =
        e -> e.isFree(c.symbol()) ? e : Symbolic.of(at(e, c, value)).toExpr();
    try {
      List<IExpr> excluded =
          nonzero.stream()
              .map(
                  e ->
                      e.isFree(c.symbol())
                          ? e
                          : Symbolic.of(Constants.quietly(F.subs(e, c.symbol(), value))).toExpr())
              .toList();
      return excluded.stream().anyMatch(IExpr::isZero)
          ? Optional.empty()
          : Optional.of(
              new Branch(
                  terms.stream().map(f -> f.stream().map(put).toList()).toList(),
                  open.stream().filter(other -> !other.equals(c)).toList(),
                  assumed.stream().map(put).filter(e -> !e.isZero()).toList(),
                  excluded));
    } catch (NoAnswerException infinite) {
      return Optional.empty();
    }
  }

  /** On a cut, a root or a logarithm has the value that later terms pick, which a symbol hid. */
  private static IExpr at(IExpr e, Open c, IExpr value) {
    UnaryOperator<IExpr> put = part -> Constants.quietly(F.subs(part, c.symbol(), value));
    Predicate<IExpr> onCut =
        part ->
            (part.isLog() || (part.isPower() && !part.exponent().isInteger()))
                && !part.first().isFree(c.symbol())
                && put.apply(part.first()).isNegativeResult();
    if (!e.isFree(onCut, false)) {
      throw new UnsupportedInputException(
          "a first term lies on a branch cut; give it in a condition");
    }
    return put.apply(e);
  }

  Branch assuming(List<IExpr> vanishing) {
    return new Branch(
        terms, open, Stream.concat(assumed.stream(), vanishing.stream()).toList(), nonzero);
  }

  Branch excluding(IExpr vanishing) {
    return new Branch(
        terms, open, assumed, Stream.concat(nonzero.stream(), Stream.of(vanishing)).toList());
  }

  /** For each unknown, the graph of the given terms and an O term. */
  static List<Node> nodes(List<List<IExpr>> terms) {
    return terms.stream().map(Nodes::unknown).toList();
  }
}
