package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.convert.HugeConstants;
import io.github.symjaseries.plugin.convert.Result;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.graph.Evaluator;
import io.github.symjaseries.plugin.graph.Goal;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.graph.Polynomials;
import io.github.symjaseries.plugin.host.Symbols;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Turns held expressions into graphs, in one frame. Symja evaluates the parts that are free of the
 * variable; {@link Rules} has the rest. Equal subexpressions become the same node.
 */
public final class Reader {

  private final Definitions definitions;
  private final Frame frame;
  private final Mentions varies;
  private final @Nullable Scope scope;
  private final Map<Shape, Node> known = new HashMap<>();
  private final IdentityHashMap<IExpr, Integer> hashes = new IdentityHashMap<>();
  private int depth;

  /** The reader outside an iteration, which takes the parts that are free of the iterator. */
  private record Scope(Reader outer, ISymbol iterator) {}

  /** A reader at the top of an expression. */
  public Reader(Definitions definitions, Frame frame) {
    this(definitions, frame, new Mentions(frame.variable()::equals), null, 0);
    definitions.addVariable(frame.variable());
  }

  private Reader(
      Definitions definitions, Frame frame, Mentions varies, @Nullable Scope scope, int depth) {
    this.definitions = definitions;
    this.frame = frame;
    this.varies = varies;
    this.scope = scope;
    this.depth = depth;
  }

  public Frame frame() {
    return frame;
  }

  public Definitions definitions() {
    return definitions;
  }

  /** A reader for a part of the expression that has another variable or point. */
  public Reader in(Frame other) {
    return other.equals(frame)
        ? this
        : new Reader(definitions, other, new Mentions(other.variable()::equals), null, depth);
  }

  /** Whether an expression may depend on the variable, be it through definitions. */
  public boolean varies(IExpr expr) {
    return varies.test(expr);
  }

  /** Whether an expression may hold a symbol, be it through definitions. */
  public static boolean mentions(IExpr expr, ISymbol symbol) {
    return new Mentions(symbol::equals).test(expr);
  }

  /** Symja's value of an expression. */
  public IExpr evaluate(IExpr expr) {
    return definitions.evaluate(expr);
  }

  /** The expression with its outermost variables and definitions replaced. */
  public IExpr resolve(IExpr expr) {
    return new Unfolding(definitions, varies).resolve(expr);
  }

  /** The graph of an argument of a function, where a list stands for a polynomial. */
  public Node readOperand(IExpr expr) {
    Node plain = PlainTerms.read(expr, frame);
    if (plain != null) {
      return plain;
    }
    IExpr resolved = resolve(expr);
    IExpr value =
        resolved.isList() || !(varies(resolved) || isHugeArithmetic(resolved))
            ? evaluate(resolved)
            : resolved;
    return value.isList() ? readList((IAST) value) : read(value);
  }

  /** The polynomial whose coefficients are an evaluated list. */
  public Node readList(IAST list) {
    Node polynomial =
        Nodes.terms(list.argSize(), k -> frame.toCoefficient(list.get(k + 1)), 0, 1, Order.EXACT);
    return Polynomials.shift(polynomial, frame.point());
  }

  /** The graphs of all arguments of a call. */
  public List<Node> readArguments(IAST call) {
    List<Node> nodes = new ArrayList<>(call.argSize());
    for (int i = 1; i < call.size(); i++) {
      nodes.add(read(call.get(i)));
    }
    return nodes;
  }

  /** The graph of a held expression. */
  public Node read(IExpr expr) {
    Node plain = PlainTerms.read(expr, frame);
    if (plain != null) {
      return plain;
    }
    if (frame.variable().equals(expr)) {
      return Nodes.add(Nodes.constant(frame.point()), Nodes.variable());
    }
    if (scope != null && !definitions.mentions(expr, scope.iterator())) {
      return scope.outer().read(expr);
    }
    Shape shape = new Shape(expr, hashes);
    Node node = known.get(shape);
    if (node == null) {
      node = descend(expr);
      known.put(shape, node);
    }
    return node;
  }

  private Node descend(IExpr expr) {
    Interrupts.check();
    Node.requireDepth(++depth);
    try {
      if (!varies(expr) && !isHugeArithmetic(expr)) {
        IExpr value = evaluate(expr);
        return varies(value) ? read(value) : Nodes.constant(frame.toCoefficient(value));
      }
      Rule rule = definitions.rules().find(expr);
      if (rule != null) {
        IAST call = (IAST) expr;
        IExpr value = meetsUpValues(call) ? evaluate(call) : call;
        return Shape.same(value, call) ? rule.read(call, this) : read(value);
      }
      if (new Unfolding(definitions, varies).isBlock(expr)) {
        return readBlock((IAST) expr.first(), expr.second());
      }
      IExpr resolved = resolve(expr);
      if (!Shape.same(resolved, expr)) {
        return read(resolved);
      }
      return expr instanceof IAST call && !call.isList()
          ? Rules.fallback(call, this)
          : Nodes.constant(frame.toCoefficient(expr));
    } finally {
      depth--;
    }
  }

  private static boolean meetsUpValues(IAST call) {
    return !(call instanceof ASTSeriesData)
        && !Symbols.holdsArguments(call.head())
        && call.exists(part -> Symbols.hasUpValues(part));
  }

  private Node readBlock(IAST locals, IExpr body) {
    if (locals.isEmpty()) {
      return read(body);
    }
    IExpr first = locals.arg1();
    IExpr rest = locals.isAST1() ? body : F.binaryAST2(S.Block, locals.rest(), body);
    return readAt(rest, (ISymbol) first.first(), evaluate(first.second()));
  }

  /** A constant such as 2^(10^18) becomes a graph, which finds its residue or refuses it. */
  private boolean isHugeArithmetic(IExpr expr) {
    return (expr.isPlus() || expr.isTimes() || expr.isPower())
        && HugeConstants.find(expr, definitions.engine()) != null;
  }

  /** The graph of an expression while an iterator has the given value, as it has in a sum. */
  public Node readAt(IExpr expr, ISymbol iterator, IExpr value) {
    Mentions inside = varies(value) ? new Mentions(frame.variable()::equals) : varies;
    Reader reader = new Reader(definitions, frame, inside, new Scope(this, iterator), depth);
    return definitions.withIterators(Map.of(iterator, value), () -> reader.read(expr));
  }

  /** The graph of a call in a form that its rule does not cover, once Symja has worked it out. */
  Node readBySymja(IAST call) {
    IExpr value = definitions.mentionsSeries(call) ? call : evaluate(call);
    if (!value.isFreeAST(call.head())) {
      throw new UnsupportedInputException("there is no rule for the series of " + Excerpt.of(call));
    }
    return read(value);
  }

  /** The exact value of a series at the point, or empty if it has a pole there. */
  public static Optional<IExpr> valueAtPoint(Node node) {
    Result<?, ?> start = Evaluator.evaluate(node, new Goal.Through(0), BigInteger.ZERO);
    if (start.series().hasLeadingTerm() && start.series().valuation() < 0) {
      return Optional.empty();
    }
    IExpr value = start.coefficient(0);
    if (!value.isFree(Domain.LOGARITHM)) {
      throw new UnsupportedInputException("an inner series has a logarithm as its constant term");
    }
    return Optional.of(value);
  }
}
