package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.graph.Polynomials;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;

/** The rules for sums, powers and logarithms. */
final class ArithmeticRules {
  /** From this many terms on, a dense polynomial is moved to its point as a whole. */
  private static final int LONG_POLYNOMIAL = 16;

  private ArithmeticRules() {}

  static Node plus(IAST sum, Reader reader) {
    IAST call = unchained(sum);
    Frame frame = reader.frame();
    if (!frame.point().isZero()
        && call.argSize() >= LONG_POLYNOMIAL
        && !reader.definitions().mentionsSeries(call)
        && call.isPolynomial(frame.variable())) {
      Node polynomial = reader.in(new Frame(frame.variable(), F.C0)).read(call);
      if (Polynomials.hasDegreeAtMost(polynomial, (long) LONG_POLYNOMIAL * call.argSize())) {
        return Polynomials.shift(polynomial, frame.point());
      }
    }
    return Nodes.sum(reader.readArguments(call));
  }

  /** Symja's parser nests a - b + c - d to the left, as deep as a pasted polynomial is long. */
  private static IAST unchained(IAST sum) {
    Deque<IAST> chain = new ArrayDeque<>(List.of(sum));
    while (chain.getFirst().first().isPlus()) {
      chain.addFirst((IAST) chain.getFirst().first());
    }
    if (chain.size() == 1) {
      return sum;
    }
    IASTAppendable flat = chain.removeFirst().copyAppendable();
    chain.forEach(link -> flat.appendArgs(link.rest()));
    return flat;
  }

  static Node power(IAST call, Reader reader) {
    Rules.requireArguments(call, 2, 2);
    if (call.arg1().isAST(S.O)) {
      return SeriesRules.orderTerm((IAST) call.arg1(), reader.evaluate(call.arg2()), reader);
    }
    return Nodes.power(reader.read(call.arg1()), reader.read(call.arg2()));
  }

  /** Log[f], or Log[b, f] to the base b. */
  static Node log(IAST call, Reader reader) {
    Node log = Nodes.log(reader.read(Rules.requireArguments(call, 1, 2).last()));
    return call.isAST1() ? log : Nodes.divide(log, Nodes.log(reader.read(call.arg1())));
  }
}
