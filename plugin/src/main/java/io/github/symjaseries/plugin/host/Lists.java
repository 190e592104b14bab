package io.github.symjaseries.plugin.host;

import java.util.Arrays;
import org.matheclipse.core.expression.AST;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** Lists on plain arrays. Symja builds long ones as trees, which are several times slower. */
public final class Lists {
  /** No shorter list is a tree. */
  private static final int SHORT = 16;

  private Lists() {}

  /** The list of these elements. */
  public static IAST of(IExpr[] elements) {
    return elements.length <= SHORT ? F.List(elements) : F.ast(elements, S.List);
  }

  /** The same list, with elements that can be fetched in constant time. */
  public static IAST flat(IAST list) {
    if (list instanceof AST || list.argSize() <= SHORT) {
      return list;
    }
    IExpr[] all = list.toArray();
    return of(Arrays.copyOfRange(all, 1, all.length, IExpr[].class));
  }
}
