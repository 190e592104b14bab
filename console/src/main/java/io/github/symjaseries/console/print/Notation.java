package io.github.symjaseries.console.print;

import org.matheclipse.core.form.output.OutputFormFactory;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.ISymbol;

/** Symja's text for an expression, in one of its two syntaxes and without line breaks. */
final class Notation {
  private final boolean parentheses;

  Notation(boolean parentheses) {
    this.parentheses = parentheses;
  }

  String open() {
    return parentheses ? "(" : "[";
  }

  String close() {
    return parentheses ? ")" : "]";
  }

  String text(IExpr expr) {
    if (expr instanceof IInteger integer) {
      return integer.toString();
    }
    OutputFormFactory form = OutputFormFactory.get(parentheses);
    form.setIgnoreNewLine(true);
    StringBuilder text = new StringBuilder();
    return form.convert(text, expr) ? text.toString() : expr.fullFormString();
  }

  static boolean isOperator(IAST call) {
    return call.head() instanceof ISymbol head
        && OutputFormFactory.getOperator(head, call.argSize()) != null;
  }

  /** The literal that the parser reads as this string. */
  static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }
}
