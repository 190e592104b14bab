package io.github.symjaseries.plugin.verify;

import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IAssociation;
import org.matheclipse.core.interfaces.IExpr;

/** An association with string keys, whose values Symja takes as evaluated. */
final class Report {
  private final IAssociation association = F.assoc();

  Report put(String key, IExpr value) {
    association.appendRule(F.Rule(F.stringx(key), value));
    return this;
  }

  IExpr toAssociation() {
    association.addEvalFlags(IAST.BUILT_IN_EVALED);
    return association;
  }
}
