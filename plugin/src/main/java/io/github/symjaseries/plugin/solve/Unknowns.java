package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.plugin.convert.BadCallException;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.host.Symbols;
import java.util.ArrayList;
import java.util.List;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The unknown functions of a call, and the ways in which they may be written.
 *
 * @param names the symbols that the user wrote
 * @param heads the symbols that stand for them: a built-in such as C is replaced by a fresh one
 * @param listed whether they were given as a list
 */
record Unknowns(List<ISymbol> names, List<ISymbol> heads, boolean listed, Frame frame) {
  /** Reads A or A[x], or a list of these. */
  static Unknowns read(IExpr held, Frame frame) {
    IExpr given =
        held instanceof ISymbol s ? Symbols.ownValue(s).filter(IExpr::isList).orElse(held) : held;
    List<ISymbol> names = new ArrayList<>();
    for (IExpr entry : given.isList() ? (IAST) given : F.List(given)) {
      ISymbol name = name(entry, frame);
      if (names.contains(name)) {
        throw new BadCallException("the unknown " + name + " is named twice");
      }
      names.add(name);
    }
    if (names.isEmpty()) {
      throw new BadCallException("the list of unknowns is empty");
    }
    List<ISymbol> heads =
        names.stream().map(s -> s.isBuiltInSymbol() ? F.Dummy("unknown$" + s) : s).toList();
    return new Unknowns(names, heads, given.isList(), frame);
  }

  private static ISymbol name(IExpr entry, Frame frame) {
    IExpr head = entry.isAST1() && entry.first().equals(frame.variable()) ? entry.head() : entry;
    if (!(head instanceof ISymbol name) || name.equals(frame.variable())) {
      throw BadCallException.expected("an unknown", "a symbol other than the variable", entry);
    }
    if (name.isBuiltInSymbol() && name.getSymbolName().length() > 1) {
      throw new BadCallException("the unknown " + name + " is a built-in; give it another name");
    }
    if (Symbols.ownValue(name).isPresent() || !Symbols.downValues(name).isEmpty()) {
      throw new BadCallException("the unknown " + name + " has a definition; Clear it first");
    }
    return name;
  }

  int count() {
    return names.size();
  }

  /** Whether an expression holds one of the heads. */
  boolean occurIn(IExpr expr) {
    return !expr.isFree(part -> part instanceof ISymbol s && heads.contains(s), true);
  }

  /** A for the head A, and for the head A^(k). */
  static IExpr function(IExpr head) {
    return isDerivative(head) ? head.first() : head;
  }

  /** 0 for the head A, and k for the head A^(k). */
  static IExpr order(IExpr head) {
    return isDerivative(head) ? head.head().first() : F.C0;
  }

  private static boolean isDerivative(IExpr head) {
    return head.isAST1() && head.head().isAST(S.Derivative, 2);
  }

  /** The held expression with each unknown as a call of its head: a bare A' becomes A'[x]. */
  IExpr spellOut(IExpr expr) {
    return spellOut(expr, 0);
  }

  private IExpr spellOut(IExpr expr, int depth) {
    Node.requireDepth(depth);
    if (names.contains(function(expr)) && !function(expr).isBuiltInSymbol()) {
      return F.unaryAST1(expr, frame.variable());
    }
    if (expr instanceof ISymbol symbol) {
      return Symbols.ownValue(symbol)
          .filter(this::areNamedIn)
          .map(value -> spellOut(value, depth + 1))
          .orElse(expr);
    }
    if (!(expr instanceof IAST call) || !(areNamedIn(call) || hasVariables(call))) {
      return expr;
    }
    IAST spelled = call.map(argument -> spellOut(argument, depth + 1), 1);
    int index = names.indexOf(function(call.head()));
    if (index < 0 || (!call.isAST1() && names.get(index).isBuiltInSymbol())) {
      return spelled;
    }
    if (!call.isAST1()) {
      throw new BadCallException(
          "%s must have one argument; leave parameters out of %s"
              .formatted(names.get(index), Excerpt.of(call)));
    }
    IExpr head = heads.get(index);
    return F.unaryAST1(
        isDerivative(call.head()) ? F.unaryAST1(call.head().head(), head) : head, spelled.arg1());
  }

  private boolean areNamedIn(IExpr expr) {
    return !expr.isFree(part -> part instanceof ISymbol s && names.contains(s), true);
  }

  private static boolean hasVariables(IAST call) {
    return !call.isAST(S.SeriesData)
        && !call.isFree(part -> part instanceof ISymbol s && s.hasAssignedSymbolValue(), false);
  }

  /** How the user writes the k-th derivative of an unknown at the point. */
  String atPoint(int unknown, int k) {
    IExpr name = names.get(unknown);
    IExpr head = k == 0 ? name : F.unaryAST1(F.Derivative(F.ZZ(k)), name);
    return Excerpt.of(F.unaryAST1(head, frame.point()));
  }
}
