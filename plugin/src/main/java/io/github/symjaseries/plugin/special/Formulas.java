package io.github.symjaseries.plugin.special;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.coefficient.ComplexParts;
import io.github.symjaseries.plugin.coefficient.ComplexParts.Sign;
import io.github.symjaseries.plugin.coefficient.Constants;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.convert.HugeConstants;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.host.Numbers;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.interfaces.IExpr;

/** Short spellings for the formulas of this package. */
final class Formulas {
  private Formulas() {}

  static Node number(IExpr constant) {
    return Nodes.constant(value(constant));
  }

  /** The value of a constant, which must be finite. */
  static IExpr value(IExpr constant) {
    HugeConstants.refuse(constant, EvalEngine.get());
    IExpr value = Constants.quietly(constant);
    if (!Frame.isFinite(value)) {
      throw new UnsupportedInputException(Excerpt.of(constant) + " is not finite");
    }
    return value;
  }

  static boolean isReal(IExpr constant) {
    return ComplexParts.IMAGINARY.signOf(constant) == Sign.ZERO;
  }

  static Node times(IExpr constant, Node f) {
    return Nodes.multiply(number(constant), f);
  }

  static Node plus(IExpr constant, Node f) {
    IExpr value = value(constant);
    return Numbers.isZero(value) ? f : Nodes.add(Nodes.constant(value), f);
  }

  /** a f + b g. A graph with the factor 0 is left out. */
  static Node combination(IExpr a, Node f, IExpr b, Node g) {
    if (Numbers.isZero(value(a))) {
      return times(b, g);
    }
    return Numbers.isZero(value(b)) ? times(a, f) : Nodes.add(times(a, f), times(b, g));
  }

  static Node square(Node f) {
    return Nodes.power(f, BigFraction.TWO);
  }

  static Node reciprocal(Node f) {
    return Nodes.power(f, BigFraction.MINUS_ONE);
  }

  /** g(f) by the chain rule, from its value at the point and the graph of g'(f). */
  static Node primitive(IExpr value, Node f, Node slope) {
    return plus(value, Nodes.definiteIntegral(Nodes.multiply(Nodes.derivative(f), slope)));
  }
}
