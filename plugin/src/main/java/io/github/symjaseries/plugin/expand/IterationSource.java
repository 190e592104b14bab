package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.iterate.Source;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * A reader's place, kept for a sum or product whose terms are read during the expansion. By then
 * the iterations around it have ended, so their indices are given their values again.
 *
 * @param outer the values of those indices
 * @param whole the footprint of the whole sum or product
 * @param names the index that each of the user's names stands for here
 */
record IterationSource(
    Reader reader, Map<ISymbol, IExpr> outer, Footprint whole, Map<ISymbol, ISymbol> names)
    implements Source {
  IterationSource(Reader reader, IExpr iteration) {
    this(
        reader,
        reader.definitions().iterators(),
        reader.definitions().footprint(iteration),
        Map.of());
  }

  @Override
  public Frame frame() {
    return reader.frame();
  }

  @Override
  public Source within(ISymbol name, ISymbol index) {
    Map<ISymbol, ISymbol> more = new HashMap<>(names);
    more.put(name, index);
    return new IterationSource(reader, outer, whole, more);
  }

  @Override
  public Optional<ISymbol> indexFor(IExpr name) {
    return Optional.ofNullable(name.isSymbol() ? names.get(name) : null);
  }

  @Override
  public IExpr protect(IExpr argument, IExpr body) {
    return reader.definitions().protect(argument, body, names);
  }

  @Override
  public boolean mentions(IExpr expr, ISymbol symbol) {
    Definitions definitions = reader.definitions();
    return definitions.mentions(expr, symbol)
        || names.entrySet().stream()
            .anyMatch(e -> e.getValue().equals(symbol) && definitions.mentions(expr, e.getKey()));
  }

  @Override
  public boolean varies(IExpr expr) {
    return reader.varies(expr);
  }

  @Override
  public boolean hasEffect(IExpr expr) {
    return whole.hasEffect() && reader.definitions().footprint(expr).hasEffect();
  }

  @Override
  public Node read(IExpr expr) {
    return reader.read(steady(expr));
  }

  @Override
  public Node read(IExpr expr, Map<ISymbol, IExpr> indices) {
    return with(indices, () -> new Reader(reader.definitions(), frame()).read(steady(expr)));
  }

  @Override
  public IExpr evaluate(IExpr expr, Map<ISymbol, IExpr> indices) {
    return with(indices, () -> reader.evaluate(hasEffect(expr) ? expr : steady(expr)));
  }

  /** Returns an expression, unless its value depends on when it is evaluated. */
  private IExpr steady(IExpr expr) {
    if (whole.hasEffect()) {
      Footprint own = reader.definitions().footprint(expr);
      if (own.hasEffect()
          || own.symbols.stream()
              .anyMatch(s -> whole.assigned.contains(s) && !names.containsKey(s))) {
        throw new UnsupportedInputException(
            "in an infinite range, a side effect must stay within one coefficient; give the index a"
                + " finite bound");
      }
    }
    return expr;
  }

  private <T> T with(Map<ISymbol, IExpr> indices, Supplier<T> work) {
    Map<ISymbol, IExpr> all = new HashMap<>(outer);
    all.putAll(indices);
    names.forEach(
        (name, index) -> all.compute(name, (key, old) -> indices.getOrDefault(index, old)));
    return reader.definitions().withIterators(all, work);
  }
}
