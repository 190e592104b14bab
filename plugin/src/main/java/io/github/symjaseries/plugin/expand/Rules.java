package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.plugin.convert.BadCallException;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.graph.Sequences;
import io.github.symjaseries.plugin.host.Symbols;
import io.github.symjaseries.plugin.special.Gamma;
import io.github.symjaseries.plugin.special.Hypergeometric;
import io.github.symjaseries.plugin.special.InverseTrigonometry;
import io.github.symjaseries.plugin.special.ProductLog;
import io.github.symjaseries.plugin.special.SpecialFunctions;
import io.github.symjaseries.plugin.special.Trigonometry;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** The table from a head to its rule. Symja never evaluates a call of these heads in a series. */
public final class Rules {
  private final Map<String, Rule> byName;

  private Rules(Map<String, Rule> byName) {
    this.byName = byName;
  }

  /** The rules for Symja's own heads. */
  public static Rules standard() {
    return new Rules(Map.of())
        .with("Plus", ArithmeticRules::plus)
        .with("Times", (call, reader) -> Nodes.product(reader.readArguments(call)))
        .with("Subtract", binary(Nodes::subtract))
        .with("Divide", binary(Nodes::divide))
        .with("Minus", unary(f -> Nodes.multiply(Nodes.constant(F.CN1), f)))
        .with("Power", ArithmeticRules::power)
        .with("Sqrt", unary(Nodes::sqrt))
        .with("Exp", unary(Nodes::exp))
        .with("Log", ArithmeticRules::log)
        .with("Sin", unary(Trigonometry.CIRCULAR::sin))
        .with("Cos", unary(Trigonometry.CIRCULAR::cos))
        .with("Tan", unary(Trigonometry.CIRCULAR::tan))
        .with("Cot", unary(Trigonometry.CIRCULAR::cot))
        .with("Sec", unary(Trigonometry.CIRCULAR::sec))
        .with("Csc", unary(Trigonometry.CIRCULAR::csc))
        .with("Sinh", unary(Trigonometry.HYPERBOLIC::sin))
        .with("Cosh", unary(Trigonometry.HYPERBOLIC::cos))
        .with("Tanh", unary(Trigonometry.HYPERBOLIC::tan))
        .with("Coth", unary(Trigonometry.HYPERBOLIC::cot))
        .with("Sech", unary(Trigonometry.HYPERBOLIC::sec))
        .with("Csch", unary(Trigonometry.HYPERBOLIC::csc))
        .with("Sinc", unary(Trigonometry.CIRCULAR::sinc))
        .with("ArcSin", unary(InverseTrigonometry.SINE::of))
        .with("ArcCsc", ofReciprocal(InverseTrigonometry.SINE))
        .with("ArcCos", unary(InverseTrigonometry.COSINE::of))
        .with("ArcSec", ofReciprocal(InverseTrigonometry.COSINE))
        .with("ArcTan", FunctionRules::arcTan)
        .with("ArcCot", ofReciprocal(InverseTrigonometry.TANGENT))
        .with("ArcSinh", unary(InverseTrigonometry.HYPERBOLIC_SINE::of))
        .with("ArcCsch", ofReciprocal(InverseTrigonometry.HYPERBOLIC_SINE))
        .with("ArcCosh", unary(InverseTrigonometry.HYPERBOLIC_COSINE::of))
        .with("ArcSech", ofReciprocal(InverseTrigonometry.HYPERBOLIC_COSINE))
        .with("ArcTanh", unary(InverseTrigonometry.HYPERBOLIC_TANGENT::of))
        .with("ArcCoth", ofReciprocal(InverseTrigonometry.HYPERBOLIC_TANGENT))
        .with("LogisticSigmoid", unary(SpecialFunctions::logistic))
        .with("InverseErf", FunctionRules.inverseErf())
        .with("Gamma", FunctionRules.withParameters(0, (none, f, taylor) -> Gamma.of(f)))
        .with("Factorial", unary(Gamma::factorial))
        .with("Binomial", binary(Gamma::binomial))
        .with("Pochhammer", binary(Gamma::pochhammer))
        .with("CubeRoot", unary(f -> SpecialFunctions.surd(f, F.C3)))
        .with("Surd", FunctionRules::surd)
        .with("ProductLog", FunctionRules.withParameters(0, (none, f, taylor) -> ProductLog.of(f)))
        .with("Hypergeometric0F1", FunctionRules.hypergeometric(0, Hypergeometric::of))
        .with(
            "Hypergeometric0F1Regularized",
            FunctionRules.hypergeometric(0, Hypergeometric::regularized))
        .with("Hypergeometric1F1", FunctionRules.hypergeometric(1, Hypergeometric::of))
        .with(
            "Hypergeometric1F1Regularized",
            FunctionRules.hypergeometric(1, Hypergeometric::regularized))
        .with("Hypergeometric2F1", FunctionRules.hypergeometric(2, Hypergeometric::of))
        .with(
            "Hypergeometric2F1Regularized",
            FunctionRules.hypergeometric(2, Hypergeometric::regularized))
        .with("HypergeometricPFQ", FunctionRules.hypergeometric(Hypergeometric::of))
        .with(
            "HypergeometricPFQRegularized",
            FunctionRules.hypergeometric(Hypergeometric::regularized))
        .with("BesselI", FunctionRules.bessel(1))
        .with("BesselJ", FunctionRules.bessel(-1))
        .with("StruveH", TaylorRule::read)
        .with("StruveL", TaylorRule::read)
        .with("EllipticK", FunctionRules.elliptic(F.C1D2))
        .with("EllipticE", FunctionRules.elliptic(F.CN1D2))
        .with("Erf", FunctionRules.errorFunction(S.Erf))
        .with("Erfc", FunctionRules.errorFunction(S.Erfc))
        .with("Erfi", FunctionRules.errorFunction(S.Erfi))
        .with(
            "PolyLog",
            FunctionRules.withParameters(
                1, (s, z, taylor) -> SpecialFunctions.polyLog(s.get(0), z, taylor)))
        .with("D", CalculusRules::derivative)
        .with("Integrate", CalculusRules::integral)
        .with("Limit", CalculusRules::limit)
        .with("Sum", (call, reader) -> IterationRules.read(call, reader, Nodes::sum))
        .with("Product", (call, reader) -> IterationRules.read(call, reader, Nodes::product))
        .with("QPochhammer", IterationRules::qSeries)
        .with("EllipticTheta", IterationRules::qSeries)
        .with("O", SeriesRules.ORDER_TERM)
        .with("Series", SeriesRules.SERIES)
        .with("SeriesData", SeriesRules.DATA)
        .with("Normal", unary(Sequences::normal))
        .with("InverseSeries", CompositionRules::inverseSeries)
        .with("ComposeSeries", CompositionRules::composeSeries);
  }

  /** The rule for a head that has none of its own and that Symja does not simplify. */
  static Node fallback(IAST call, Reader reader) {
    if (call.isFree(reader.frame().variable()) && !reader.definitions().mentionsSeries(call)) {
      return Nodes.constant(reader.frame().toCoefficient(call));
    }
    return TaylorRule.read(call, reader);
  }

  private static Rule ofReciprocal(InverseTrigonometry function) {
    return (call, reader) ->
        function.ofReciprocal(call.head(), reader.read(requireArguments(call, 1, 1).arg1()));
  }

  /** The rule for a function of one series. */
  public static Rule unary(UnaryOperator<Node> operation) {
    return (call, reader) -> operation.apply(reader.read(requireArguments(call, 1, 1).arg1()));
  }

  /** The rule for a function of two series. */
  public static Rule binary(BinaryOperator<Node> operation) {
    return (call, reader) ->
        operation.apply(reader.read(requireArguments(call, 2, 2).arg1()), reader.read(call.arg2()));
  }

  /** Returns the call, if the count of its arguments is in the range. */
  public static IAST requireArguments(IAST call, int least, int most) {
    if (call.argSize() < least || call.argSize() > most) {
      throw new BadCallException(call.head() + " does not take " + call.argSize() + " arguments");
    }
    return call;
  }

  /** This table and one more rule. The head is found by name, so it need not be a built-in. */
  public Rules with(String head, Rule rule) {
    Map<String, Rule> more = new HashMap<>(byName);
    more.put(Symbols.key(head), rule);
    return new Rules(more);
  }

  /** This table and one rule for a user's function f and its derivatives f', f'', ... */
  Rules withFunction(ISymbol f, Rule rule) {
    Map<String, Rule> more = new HashMap<>(byName);
    more.put(f.getSymbolName(), rule);
    more.put(f.getSymbolName() + "'", rule);
    return new Rules(more);
  }

  /** The rule for an expression that is a call, or null. */
  @Nullable Rule find(IExpr expr) {
    if (expr instanceof IAST call && call.head().head().isAST(S.Derivative, 2)) {
      return call.head().first() instanceof ISymbol f ? byName.get(f.getSymbolName() + "'") : null;
    }
    return expr instanceof IAST call && call.head() instanceof ISymbol head
        ? byName.get(head.getSymbolName())
        : null;
  }
}
