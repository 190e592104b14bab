package io.github.symjaseries.plugin.functions;

import io.github.symjaseries.plugin.convert.BadCallException;
import io.github.symjaseries.plugin.convert.Excerpt;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/** The options of one call. Of two rules for the same option, the first counts. */
final class Options {
  /** What every computing function takes. */
  static final IAST COMMON = F.List(F.Rule(S.Modulus, F.C0));

  private final IAST defaults;
  private final Map<IExpr, IExpr> given = new HashMap<>();

  Options(IAST defaults) {
    this.defaults = defaults;
  }

  /** Whether an evaluated argument is a rule or a list of rules. */
  static boolean isOption(IExpr argument) {
    return argument.isRuleAST()
        || (argument.isList() && ((IAST) argument).forAll(Options::isOption));
  }

  /** Takes an argument for which {@link #isOption} holds. */
  void add(IExpr option, EvalEngine engine) {
    if (option.isList()) {
      ((IAST) option).forEach(rule -> add(rule, engine));
      return;
    }
    IAST known = defaults.select(rule -> names(option.first(), rule.first()));
    if (known.isEmpty()) {
      throw new BadCallException(
          Excerpt.of(option.first()) + " is no option here; the options are " + defaults);
    }
    given.putIfAbsent(known.arg1().first(), engine.evaluate(option.second()));
  }

  /** An option whose name is a string may be given without the quotes too. */
  private static boolean names(IExpr given, IExpr name) {
    return given.equals(name)
        || (name.isString() && given.toString().equalsIgnoreCase(name.toString()));
  }

  /** The value of an option, or Automatic if the function does not have it. */
  IExpr get(IExpr name) {
    IAST rules = defaults.select(rule -> rule.first().equals(name));
    return given.getOrDefault(name, rules.isEmpty() ? S.Automatic : rules.arg1().second());
  }

  /** The modulus, or 0 for exact work. */
  BigInteger modulus() {
    IExpr m = given.getOrDefault(S.Modulus, F.C0);
    if (m instanceof IInteger integer && !m.isNegative() && !m.isOne()) {
      return integer.toBigNumerator();
    }
    throw BadCallException.expected("the modulus", "0 or an integer from 2 up", m);
  }
}
