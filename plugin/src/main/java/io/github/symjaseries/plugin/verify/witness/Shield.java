package io.github.symjaseries.plugin.verify.witness;

import io.github.symjaseries.plugin.host.Symbols;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** Hides an argument in {@link Interception#OPAQUE} where Symja's evaluation would go astray. */
final class Shield {
  /** The heads whose simplification may cross a cut. Power is among the next ones. */
  static final String WITH_CUTS =
      "Sqrt Log ArcSin ArcCos ArcTan ArcCot ArcSec ArcCsc ArcSinh ArcCosh ArcTanh ArcCoth ArcSech"
          + " ArcCsch";

  /**
   * The heads whose rules try every subset of the summands of the last argument. That answers no
   * interrupt, and meanwhile locks the head for all other threads.
   */
  static final String WITH_RULES_FOR_SUMS = "Power Exp Sin Cos Sinh Cosh BesselJ";

  private static final Set<String> STALLING = keys(WITH_RULES_FOR_SUMS);
  private static final Set<String> HIDING = keys(WITH_CUTS + " " + WITH_RULES_FOR_SUMS);

  private static final int MAX_SUMMANDS = 12;

  private Shield() {}

  private static Set<String> keys(String heads) {
    return Stream.of(heads.split(" ")).map(Symbols::key).collect(Collectors.toUnmodifiableSet());
  }

  /** A call of a function with a cut, whose argument Symja sees only where it is safe with it. */
  static IExpr onBranch(IAST call) {
    if (call.argSize() == 0 || call.stream().anyMatch(IExpr::isList)) {
      return call;
    }
    int position = call.isPower() ? 1 : call.argSize();
    IExpr z = call.get(position);
    boolean isSafe =
        (z.isNumericFunction(true) && z.isNonNegativeResult())
            || (call.isPower() && call.exponent().isInteger())
            || (z.isRational() && (call.isPower() || call.isAST(S.Sqrt)));
    return isSafe ? call : hide(call, position);
  }

  /**
   * A call whose last argument is hidden if it is a long sum, or may become one.
   *
   * @param varies whether a series may yet be put into an expression
   */
  static IExpr fromRules(IAST call, Predicate<IExpr> varies) {
    boolean hidden =
        call.argSize() > 0 && !call.last().isList() && (varies.test(call.last()) || stalls(call));
    IAST safe = hidden ? hide(call, call.argSize()) : call;
    return safe.isPower() ? onBranch(safe) : safe;
  }

  /** The left side of a rule, such as Sin[x], made to match a call whose argument is hidden too. */
  static IExpr pattern(IExpr left, IExpr variable) {
    if (!(left instanceof IAST call) || call.isFree(variable)) {
      return left;
    }
    if (call.isAST(S.Condition, 3) || call.isAST(S.PatternTest, 3)) {
      return call.setAtCopy(1, pattern(call.arg1(), variable));
    }
    boolean hides =
        HIDING.contains(call.topHead().getSymbolName())
            && !(call.isPower() && call.exponent().isInteger());
    return call.map(
        argument -> {
          IExpr z = pattern(argument, variable);
          return hides && !z.isFree(variable)
              ? F.Alternatives(z, F.unaryAST1(Interception.OPAQUE, z))
              : z;
        },
        1);
  }

  /** Whether this is a call that Symja must not evaluate as it stands. */
  static boolean stalls(IExpr expr) {
    return expr instanceof IAST call
        && call.argSize() > 0
        && call.last().isPlus()
        && call.last().argSize() > MAX_SUMMANDS
        && STALLING.contains(call.topHead().getSymbolName());
  }

  private static IAST hide(IAST call, int position) {
    return call.setAtCopy(position, F.unaryAST1(Interception.OPAQUE, call.get(position)));
  }
}
