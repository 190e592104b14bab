package io.github.symjaseries.plugin.iterate;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** The values of the indices of nested iterations. */
record Indices(ISymbol index, IExpr value, @Nullable Indices outer) {
  static final Indices NONE = new Indices(S.Null, S.Null, null);

  private static final AtomicLong MADE = new AtomicLong();

  /** An index that no other expression holds. */
  static ISymbol fresh() {
    return F.Dummy("j$" + MADE.incrementAndGet());
  }

  Indices with(ISymbol inner, IExpr innerValue) {
    return new Indices(inner, innerValue, this);
  }

  IExpr valueOf(ISymbol symbol) {
    return index.equals(symbol) ? value : Objects.requireNonNull(outer).valueOf(symbol);
  }

  Map<ISymbol, IExpr> toMap() {
    if (outer == null) {
      return new HashMap<>();
    }
    Map<ISymbol, IExpr> values = outer.toMap();
    values.put(index, value);
    return values;
  }
}
