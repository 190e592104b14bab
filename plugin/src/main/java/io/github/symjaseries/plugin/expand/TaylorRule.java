package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.coefficient.Analyticity;
import io.github.symjaseries.plugin.convert.BadCallException;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.graph.Analytic;
import io.github.symjaseries.plugin.graph.Cuts;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.graph.Side;
import io.github.symjaseries.plugin.graph.Start;
import io.github.symjaseries.plugin.special.BranchCut;
import io.github.symjaseries.plugin.special.Continuations;
import io.github.symjaseries.plugin.special.FunctionCuts;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The rule for a function without one of its own. It is expanded in a fresh variable, at the value
 * of its argument, and composed with the rest of the argument. A function whose derivative has
 * rules throughout is the integral of that; any other takes its terms from {@link Derivatives}.
 */
final class TaylorRule {

  private TaylorRule() {}

  static Node read(IAST call, Reader reader) {
    if (call.head().equals(reader.frame().variable())) {
      throw new BadCallException(
          Excerpt.of(call) + " calls the variable as a function; write * for a product");
    }
    Frame.requireFunction(call);
    if (call.isAST(S.Equal)) {
      throw new BadCallException(Excerpt.of(call) + " is an equation, not a series");
    }
    List<Integer> varying =
        IntStream.range(1, call.size()).filter(i -> reader.varies(call.get(i))).boxed().toList();
    if (varying.isEmpty()
        || reader.varies(call.head())
        || varying.stream().anyMatch(i -> call.get(i).isList())
        || !Analyticity.mayBeAnalytic(call.topHead())) {
      throw new UnsupportedInputException(
          "there is no rule for the series of " + Excerpt.of(call) + " at " + reader.frame());
    }
    if (varying.size() > 1) {
      return ofSeveral(call, varying, reader);
    }
    int position = varying.get(0);
    IAST function = call.map(a -> reader.varies(a) ? a : reader.evaluate(a), 1);
    Node z = reader.read(call.get(position));
    return Start.choose(z, start -> of(y -> function.setAtCopy(position, y), z, start, reader));
  }

  /** With several arguments that vary, Symja differentiates the whole call. */
  private static Node ofSeveral(IAST call, List<Integer> varying, Reader reader) {
    if (reader.definitions().mentionsSeries(call)) {
      throw new UnsupportedInputException(
          "only one argument of " + call.head() + " may vary if it is a truncated series");
    }
    if (!call.isFree(part -> isBound(part, reader), false)) {
      throw new UnsupportedInputException(
          "only one argument of " + call.head() + " may vary if it is an unknown or inner series");
    }
    for (int position : varying) {
      Node z = reader.read(call.get(position));
      IExpr c = Reader.valueAtPoint(z).orElse(F.CComplexInfinity);
      if (!Frame.isFinite(c)) {
        throw new UnsupportedInputException("there is no rule for " + call.head() + " of a pole");
      }
      if (FunctionCuts.at(call, position, c, z).filter(cut -> !isAttached(cut, z)).isPresent()) {
        throw otherSide(call);
      }
    }
    return Cuts.forPositiveVariable(
        Analytic.of(
            new Derivatives(reader.evaluate(call), reader.frame(), false), Nodes.variable()));
  }

  /** Whether this is a call of a function that only the reader knows. */
  private static boolean isBound(IExpr part, Reader reader) {
    return part.isAST()
        && !part.topHead().isBuiltInSymbol()
        && reader.definitions().rules().find(part) != null;
  }

  private static boolean isAttached(BranchCut cut, Node z) {
    return cut.sideOf(z) == cut.attached();
  }

  private static UnsupportedInputException otherSide(IAST call) {
    return new UnsupportedInputException(
        "there is no rule for " + call.head() + " on this side of its branch cut");
  }

  /** The function of z, which has the given start. */
  static Node of(Function<IExpr, IAST> function, Node z, Start start, Reader reader) {
    ISymbol y = F.Dummy("y");
    IAST call = function.apply(y);
    IExpr value = withPrincipalRoots(reader.definitions().engine().evalQuiet(call), y);
    boolean rewritten = value.isFreeAST(call.head());
    if (start.isPole()) {
      if (!rewritten) {
        throw new UnsupportedInputException("there is no rule for " + call.head() + " of a pole");
      }
      return CompositionRules.atPole(value, y, z, reader);
    }
    Frame frame = new Frame(y, start.coefficient());
    if (rewritten) {
      return CompositionRules.at(value, frame, z, reader);
    }
    Optional<BranchCut> cut = FunctionCuts.at(call, call.indexOf(y), frame.point(), z);
    if (cut.isEmpty()) {
      return series(value, frame, FunctionCuts.isRealOffCuts(call, y, frame.point()), z, reader);
    }
    Side side = cut.get().sideOf(z);
    Optional<IExpr> formula = Continuations.of(call, frame.point(), side);
    if (formula.isPresent()) {
      return Cuts.forPositiveVariable(CompositionRules.at(formula.get(), frame, z, reader));
    }
    if (side != cut.get().attached() && !FunctionCuts.isSymmetric(call)) {
      throw otherSide(call);
    }
    if (SlopeCheck.jumps(value, frame, cut.get().attached())) {
      throw new UnsupportedInputException(
          "Symja's value of " + call.head() + " on its branch cut fails a numerical check");
    }
    Node along = Nodes.add(Nodes.constant(frame.point()), Nodes.variable());
    return cut.get().beside(series(value, frame, false, along, reader), z, start.rest(z));
  }

  /** Symja writes StruveH[1/2, y] with Sqrt[1/y], which on the cut is not 1/Sqrt[y]. */
  private static IExpr withPrincipalRoots(IExpr formula, ISymbol y) {
    IExpr reciprocal = F.Power(y, F.CN1);
    return F.subst(
        formula,
        part ->
            part.isPower() && part.base().equals(reciprocal)
                ? F.Power(y, part.exponent().negate())
                : F.NIL);
  }

  /** The function of y at z, which starts with the frame's point. */
  private static Node series(IExpr function, Frame frame, boolean real, Node z, Reader reader) {
    Derivatives derivatives = new Derivatives(function, frame, real);
    Node constant = Nodes.constant(derivatives.atPoint(0));
    IExpr slope = derivatives.get(1);
    if (!slope.isFreeAST(function.head())
        || !hasRules(slope, frame.variable(), reader.definitions().rules())) {
      return Analytic.of(derivatives, new Start(false, frame.point()).rest(z));
    }
    return Nodes.add(constant, CompositionRules.integralAt(slope, frame, z, reader));
  }

  private static boolean hasRules(IExpr expr, ISymbol y, Rules rules) {
    return !(expr instanceof IAST call)
        || call.isFree(y)
        || (rules.find(call) != null && call.forAll(part -> hasRules(part, y, rules)));
  }
}
