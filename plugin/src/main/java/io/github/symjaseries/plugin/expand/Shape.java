package io.github.symjaseries.plugin.expand;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * An expression as the key of a map. Symja's own hash keeps eight bits of each argument, and its
 * equality confuses different {@code SeriesData}, which are therefore compared by identity.
 */
final class Shape {
  private final IExpr expr;
  private final int hash;

  /**
   * The key for an expression.
   *
   * @param hashes those of the calls seen so far, so that nested keys take linear time in all
   */
  Shape(IExpr expr, IdentityHashMap<IExpr, Integer> hashes) {
    this.expr = expr;
    this.hash = hash(expr, hashes);
  }

  private static int hash(IExpr part, IdentityHashMap<IExpr, Integer> hashes) {
    if (!(part instanceof IAST call) || part instanceof ASTSeriesData) {
      return part instanceof ASTSeriesData ? System.identityHashCode(part) : part.hashCode();
    }
    Integer known = hashes.get(call);
    if (known != null) {
      return known;
    }
    int sum = call.size();
    for (int i = 0; i < call.size(); i++) {
      sum = 1_000_003 * sum + hash(call.get(i), hashes);
    }
    hashes.put(call, sum);
    return sum;
  }

  /** Whether two expressions have the same parts. */
  @SuppressWarnings("ReferenceEquality") // identity is the only sound test for a SeriesData
  static boolean same(IExpr a, IExpr b) {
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
