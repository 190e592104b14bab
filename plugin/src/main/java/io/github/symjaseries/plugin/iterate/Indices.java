package io.github.symjaseries.plugin.iterate;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** The values of the indices of nested iterations. An inner index hides an outer namesake. */
record Indices(ISymbol index, IExpr value, @Nullable Indices outer) {
  static final Indices NONE = new Indices(S.Null, S.Null, null);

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
