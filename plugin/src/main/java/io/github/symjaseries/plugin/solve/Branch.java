package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.plugin.coefficient.Symbolic;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The first terms of a possible solution. A coefficient that is not determined yet is a symbol.
 *
 * @param terms equally many for each unknown
 * @param open the symbols that stand for coefficients, lower exponents first
 * @param assumed expressions in these symbols that vanish on this branch
 * @param guessed whether a coefficient was guessed, so that a failure says nothing of the equations
 */
record Branch(List<List<IExpr>> terms, List<Open> open, List<IExpr> assumed, boolean guessed) {
  /** The symbol for the coefficient of x^k in an unknown. */
  record Open(ISymbol symbol, int unknown, int k) {}

  /** The branch with these terms and no open one. */
  static Branch of(List<List<IExpr>> terms) {
    return new Branch(terms, List.of(), List.of(), false);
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
    int length = determined();
    return terms.stream().map(f -> f.subList(0, length)).toList();
  }

  /** The open coefficients that an expression holds. */
  List<Open> openIn(IExpr expr) {
    return open.stream().filter(c -> !expr.isFree(c.symbol())).toList();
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
    return new Branch(longer, more, assumed, guessed);
  }

  /**
   * The branch on which an open coefficient has a value, which may hold other open ones. It is
   * empty if that makes an earlier term infinite.
   */
  Optional<Branch> with(Open c, IExpr value) {
    UnaryOperator<IExpr> put =
        e ->
            e.isFree(c.symbol())
                ? e
                : Symbolic.of(EvalEngine.get().evalQuiet(F.subs(e, c.symbol(), value))).toExpr();
    try {
      return Optional.of(
          new Branch(
              terms.stream().map(f -> f.stream().map(put).toList()).toList(),
              open.stream().filter(other -> !other.equals(c)).toList(),
              assumed.stream().map(put).filter(e -> !e.isZero()).toList(),
              guessed));
    } catch (NoAnswerException infinite) {
      return Optional.empty();
    }
  }

  Branch assuming(List<IExpr> vanishing) {
    return new Branch(
        terms, open, Stream.concat(assumed.stream(), vanishing.stream()).toList(), guessed);
  }

  Branch asGuess() {
    return new Branch(terms, open, assumed, true);
  }

  /** For each unknown, the graph of the given terms and an O term. */
  static List<Node> nodes(List<List<IExpr>> terms) {
    return terms.stream().map(Nodes::unknown).toList();
  }
}
