package io.github.symjaseries.plugin.host;

import java.util.List;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;

/** Unevaluated calls whose factories in {@link F} change their return type between versions. */
public final class Calls {
  private Calls() {}

  /** a + b, as one flat sum. */
  public static IAST plus(IExpr a, IExpr b) {
    IASTAppendable sum = F.PlusAlloc(2);
    for (IExpr part : List.of(a, b)) {
      if (part.isPlus()) {
        sum.appendArgs((IAST) part);
      } else {
        sum.append(part);
      }
    }
    return sum;
  }

  /** The remainder of a modulo b. */
  public static IAST mod(IExpr a, IExpr b) {
    return F.binaryAST2(S.Mod, a, b);
  }
}
