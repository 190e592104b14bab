package io.github.symjaseries.plugin.expand;

import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * An expression as the key of a map. Symja's own hash keeps eight bits of each argument, and its
 * equality confuses different {@code SeriesData}, which are therefore compared by identity.
 */
final class Shape {
  /** The hash looks at this many parts, so that it takes constant time. */
  private static final int HASHED_PARTS = 64;

  private final IExpr expr;
  private final int hash;
  private int parts;

  Shape(IExpr expr) {
    this.expr = expr;
    this.hash = hash(expr);
  }

  private int hash(IExpr part) {
    if (!(part instanceof IAST call) || part instanceof ASTSeriesData) {
      parts++;
      return part instanceof ASTSeriesData ? System.identityHashCode(part) : part.hashCode();
    }
    int sum = call.size();
    for (int i = 0; i < call.size() && parts < HASHED_PARTS; i++) {
      sum = 1_000_003 * sum + hash(call.get(i));
    }
    return sum;
  }

  @SuppressWarnings("ReferenceEquality") // identity is the only sound test for a SeriesData
  private static boolean same(IExpr a, IExpr b) {
    if (a == b || a instanceof ASTSeriesData || b instanceof ASTSeriesData) {
      return a == b;
    }
    if (a instanceof IAST f && b instanceof IAST g) {
      return f.size() == g.size() && f.forAll((part, i) -> same(part, g.get(i)), 0);
    }
    return a.equals(b);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shape that && hash == that.hash && same(expr, that.expr);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
