package io.github.symjaseries.plugin.functions;

import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.plugin.convert.BadCallException;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.expand.Definitions;
import io.github.symjaseries.plugin.expand.Reader;
import io.github.symjaseries.plugin.graph.Evaluator;
import io.github.symjaseries.plugin.graph.Goal;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.graph.Polynomials;
import io.github.symjaseries.plugin.verify.Comparison;
import io.github.symjaseries.plugin.verify.Equality;
import io.github.symjaseries.plugin.verify.KnownTerms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matheclipse.core.convert.VariablesSet;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** The two sides of {@code SeriesCompare}, each expanded no further than the other is known. */
final class ComparedSides {
  private ComparedSides() {}

  static IExpr compare(Call call) {
    Definitions definitions = call.definitions();
    List<IExpr> resolved = call.arguments().stream().map(definitions::resolve).toList();
    Frame frame = frame(call, resolved);
    Reader reader = new Reader(definitions, frame);
    Optional<Long> n = call.spec().order();
    List<Node> nodes = new ArrayList<>();
    for (IExpr side : resolved) {
      IExpr value = side.isList() || !reader.varies(side) ? definitions.evaluate(side) : side;
      if (value.isList()) {
        KnownTerms list = KnownTerms.of((IAST) value, frame);
        nodes.add(Nodes.terms(list.count(), list.term(), 0, 1, Order.at(list.count())));
        n = Optional.of(Math.min(list.reach(), n.orElse(Long.MAX_VALUE)));
      } else {
        nodes.add(reader.readOperand(value));
      }
    }
    Goal goal = n.<Goal>map(Goal.Through::new).orElseGet(() -> goal(call, resolved, nodes));
    KnownTerms left = KnownTerms.of(Evaluator.evaluate(nodes.get(0), goal, call.modulus()));
    KnownTerms right = KnownTerms.of(Evaluator.evaluate(nodes.get(1), goal, call.modulus()));
    return Comparison.of(left, right, new Equality(call.modulus())).toAssociation(frame);
  }

  /** That of the range, or of a truncated side, or else the one variable of an expression at 0. */
  private static Frame frame(Call call, List<IExpr> sides) {
    Optional<Frame> frame = call.spec().frame().or(() -> ownFrame(call, sides));
    if (frame.isPresent()) {
      return frame.get();
    }
    VariablesSet variables = new VariablesSet();
    for (IExpr side : sides) {
      IExpr value = side.isList() ? side : call.definitions().evaluate(side);
      if (!value.isList()) {
        variables.addVarList(F.subst(value, ComparedSides::withoutIterator));
      }
    }
    if (variables.size() > 1) {
      throw new BadCallException(
          "the sides have the variables %s, so they need {x, x0, n}"
              .formatted(Excerpt.of(variables.getVarList())));
    }
    return variables.isEmpty() ? Frame.OF_LISTS : Frame.of(variables.getVarList().arg1(), F.C0);
  }

  private static IExpr withoutIterator(IExpr part) {
    boolean iterates = (part.isAST(S.Sum, 3) || part.isAST(S.Product, 3)) && part.second().isList();
    return iterates
        ? F.subst(F.subs(part.first(), part.second().first(), F.C1), ComparedSides::withoutIterator)
        : F.NIL;
  }

  private static Optional<Frame> ownFrame(Call call, List<IExpr> sides) {
    return sides.stream().flatMap(side -> call.definitions().frameOf(side).stream()).findFirst();
  }

  /** With no order and no list: all of two polynomials, or all that truncated input determines. */
  private static Goal goal(Call call, List<IExpr> sides, List<Node> nodes) {
    if (nodes.stream().allMatch(Polynomials::isPolynomial)) {
      return Goal.Whole.POLYNOMIAL;
    }
    return new Goal.Through(
        IntStream.range(0, sides.size())
            .filter(i -> !Polynomials.isPolynomial(nodes.get(i)))
            .filter(i -> call.definitions().frameOf(sides.get(i)).isPresent())
            .mapToObj(i -> Evaluator.evaluate(nodes.get(i), Goal.Whole.DETERMINED, call.modulus()))
            .mapToLong(result -> KnownTerms.of(result).reach())
            .min()
            .orElseThrow(() -> new BadCallException("neither side ends, so they need {x, x0, n}")));
  }
}
