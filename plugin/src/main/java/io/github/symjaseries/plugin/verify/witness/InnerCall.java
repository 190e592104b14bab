package io.github.symjaseries.plugin.verify.witness;

import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.domain.ResidueDomain;
import io.github.symjaseries.plugin.host.Calls;
import io.github.symjaseries.plugin.host.Lists;
import io.github.symjaseries.plugin.verify.KnownTerms;
import io.github.symjaseries.plugin.verify.NoOpinionException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/**
 * A call of a series function inside an argument, which is replaced by its formula or its terms.
 */
final class InnerCall {
  /** A larger formula is expanded, or else a loop would double its size in each round. */
  private static final int MAX_LEAVES = 200;

  private final Translation translation;
  private final Meanings.Entry entry;
  private final List<IExpr> range = new ArrayList<>();
  private BigInteger modulus = BigInteger.ZERO;

  private InnerCall(Translation translation, Meanings.Entry entry, IAST call) {
    this.translation = translation;
    this.entry = entry;
    call.stream().skip(entry.arity()).map(translation::value).forEach(this::addTrailing);
  }

  /** The value of a call of one of the plugin's functions. */
  static IExpr of(Translation translation, IAST call) {
    return new InnerCall(translation, Meanings.entry(call.topHead().getSymbolName()), call)
        .value(call);
  }

  /**
   * The value of a call of one of Symja's functions on series, as that of ours that does the same.
   */
  static IExpr ofSymja(Translation translation, IAST call) {
    if (call.isAST(S.ComposeSeries) && call.argSize() > 2) {
      IExpr inner = translation.interception().intercept(call.removeAtCopy(1));
      return ofSymja(translation, F.binaryAST2(S.ComposeSeries, call.arg1(), inner));
    }
    Map<IExpr, String> names =
        Map.of(
            S.Series, "SeriesExpand",
            S.SeriesCoefficient, "SeriesNthTerm",
            S.InverseSeries, "SeriesRevert",
            S.ComposeSeries, "SeriesCompose");
    IAST own = call.isAST(S.InverseSeries, 3) ? call.removeAtCopy(2) : call;
    return new InnerCall(translation, Meanings.entry(names.getOrDefault(call.head(), "")), own)
        .value(own);
  }

  private void addTrailing(IExpr value) {
    if (value.isListOfRules(false)) {
      ((IAST) value).forEach(this::addTrailing);
    } else if (!value.isRuleAST()) {
      range.addAll(value.makeList().stream().toList());
    } else if (value.first().equals(S.Modulus)) {
      modulus = ((IInteger) value.second()).toBigNumerator();
    }
  }

  private IExpr value(IAST call) {
    Frame frame =
        range.size() < 2
            ? translation.frame()
            : Frame.of(range.get(0), range.size() == 3 ? range.get(1) : F.C0);
    int depth = translation.truncations().depthIn(frame);
    if (entry.result() != Meanings.Shape.SERIES) {
      depth = Math.max(depth, Math.min(order().orElse(depth), translation.judge().reach()) + 1);
    }
    return translation.in(
        frame,
        depth,
        () ->
            entry.name().equals(Meanings.SOLVE)
                ? solution(call.arg1(), call.arg2())
                : translation.onceKnown(translation.values(call), this::onValues));
  }

  private Optional<Integer> order() {
    return range.isEmpty()
        ? Optional.empty()
        : Optional.of(range.get(range.size() - 1).toIntDefault(Integer.MAX_VALUE - 1));
  }

  /** The equations are not evaluated here, since their unknowns must be set aside first. */
  private IExpr solution(IExpr equations, IExpr unknowns) {
    int n = Math.min(order().orElse(translation.depth()), translation.depth());
    IExpr value = new Meanings(translation, n).of(Meanings.SOLVE, List.of(equations, unknowns));
    if (modulus.signum() == 0) {
      return value;
    }
    return value.isList() ? ((IAST) value).map(f -> expanded(f, n), 1) : expanded(value, n);
  }

  private IExpr expanded(IExpr f, int n) {
    Truncations truncations = translation.truncations();
    return truncations.series(reduced(truncations.determined(f, n)), translation.frame());
  }

  /** Without a range, the frame is that of a truncated argument, or that of lists. */
  private IExpr onValues(IAST call) {
    List<IExpr> arguments = call.stream().limit(entry.arity()).toList();
    List<IExpr> operands =
        entry.name().equals("SeriesProduct") ? ((IAST) call.arg1()).stream().toList() : arguments;
    Optional<Frame> own =
        operands.stream()
            .flatMap(f -> translation.truncations().frameOf(f).stream())
            .reduce((outer, inner) -> inner)
            .filter(frame -> range.size() < 2 && !call.isAST(S.InverseSeries));
    int longest = operands.stream().filter(IExpr::isList).mapToInt(IExpr::argSize).max().orElse(0);
    if (range.size() < 2 && own.isEmpty() && longest > 0) {
      int n = order().orElse(longest - 1);
      int known = Math.min(n, Math.max(translation.depth(), translation.judge().reach()));
      return translation.in(
          WrittenCall.FOR_LISTS, known + 1, () -> list(arguments, Optional.of(n), known));
    }
    Frame frame = own.orElse(translation.frame());
    int depth = translation.truncations().depthIn(frame);
    int n = Math.min(order().orElse(depth), depth);
    return translation.in(
        frame,
        depth,
        () ->
            entry.result() == Meanings.Shape.SERIES
                ? series(arguments, n)
                : list(arguments, order(), n));
  }

  private IExpr series(List<IExpr> arguments, int n) {
    Truncations truncations = translation.truncations();
    IExpr f = new Meanings(translation, n).of(entry.name(), arguments);
    boolean endsInSight = order().filter(order -> order <= n).isPresent();
    if (endsInSight || modulus.signum() != 0 || f.leafCount() > MAX_LEAVES) {
      return expanded(f, n);
    }
    return order()
        .<IExpr>map(
            order -> Calls.plus(f, truncations.orderTerm(translation.frame(), F.ZZ(order + 1L))))
        .orElse(f);
  }

  /** The list through the wanted order, whose terms are worked out through x^known; or one term. */
  private IExpr list(List<IExpr> arguments, Optional<Integer> wanted, int known) {
    IExpr f = new Meanings(translation, Math.max(0, known)).of(entry.name(), arguments);
    KnownTerms terms = reduced(translation.truncations().determined(f, known));
    if (entry.result() == Meanings.Shape.TERM) {
      return translation.coefficient(terms.coefficient(wanted.orElseThrow()));
    }
    NoOpinionException.unless(wanted.isPresent() || terms.order() <= known);
    IExpr[] list = new IExpr[wanted.orElse((int) terms.order() - 1) + 1];
    List<IExpr> low = terms.coefficients((int) Math.min(known, terms.order() - 1));
    Arrays.setAll(
        list, k -> k < low.size() ? translation.coefficient(low.get(k)) : Truncations.OMITTED);
    return Lists.of(list);
  }

  private KnownTerms reduced(KnownTerms f) {
    return modulus.signum() == 0 ? f : reduced(f, ResidueDomain.withRoots(modulus));
  }

  private static <C> KnownTerms reduced(KnownTerms f, Domain<?, C> residues) {
    return f.map(term -> residues.toExpr(residues.of(term)));
  }
}
