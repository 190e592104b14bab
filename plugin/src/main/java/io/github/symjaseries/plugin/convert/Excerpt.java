package io.github.symjaseries.plugin.convert;

import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** Short text for an expression in a message, whatever its size. */
public final class Excerpt {
  private static final int MAX_NODES = 40;
  private static final int MAX_BITS = 200;
  private static final int MAX_CHARACTERS = 70;

  private int nodesLeft = MAX_NODES;

  private Excerpt() {}

  /** The expression if it is small, and otherwise its kind. */
  public static String of(IExpr expr) {
    if (!new Excerpt().fits(expr)) {
      return expr.isNumber() ? "a long number" : "a long " + expr.topHead() + " expression";
    }
    String text = expr.toString().replace('\n', ' ');
    return text.length() <= MAX_CHARACTERS ? text : text.substring(0, MAX_CHARACTERS) + "...";
  }

  private boolean fits(IExpr expr) {
    if (expr instanceof IRational number) {
      return number.toBigNumerator().bitLength() + number.toBigDenominator().bitLength() < MAX_BITS
          && nodesLeft-- > 0;
    }
    return nodesLeft-- > 0 && (!(expr instanceof IAST ast) || ast.forAll(this::fits, 0));
  }
}
