package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.graph.Node;
import java.util.Map;
import java.util.Optional;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** The place where a sum or product was written: its variable, and the user's definitions. */
public interface Source {
  Frame frame();

  /**
   * The place inside one more range. Each range has an index of its own, which no other expression
   * holds, and the user's name stands for it until an inner range takes the name.
   */
  Source within(ISymbol name, ISymbol index);

  /** The index that a name stands for here. */
  Optional<ISymbol> indexFor(IExpr name);

  /** An equal expression that can be put into a body, whatever names are local to that. */
  IExpr protect(IExpr argument, IExpr body);

  /** Whether it matters how often an expression is evaluated. */
  boolean hasEffect(IExpr expr);

  /** Whether an expression may depend on an index or a symbol, be it through definitions. */
  boolean mentions(IExpr expr, ISymbol symbol);

  /** Whether an expression may depend on the variable. */
  boolean varies(IExpr expr);

  /** The graph of an expression that is free of the indices, shared with its surroundings. */
  Node read(IExpr expr);

  /** The graph of an expression while indices have values. It may be asked for at any time. */
  Node read(IExpr expr, Map<ISymbol, IExpr> indices);

  /** Symja's value of an expression while indices have values. It may be asked for at any time. */
  IExpr evaluate(IExpr expr, Map<ISymbol, IExpr> indices);
}
