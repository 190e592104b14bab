package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.iterate.Source;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * A reader's place, kept for a sum or product whose terms are read during the expansion. By then
 * the iterations around it have ended, so their indices are given their values again.
 */
final class IterationSource implements Source {
  private final Reader reader;
  private final Map<ISymbol, IExpr> outer;
  private final Map<ISymbol, Mentions> mentions = new HashMap<>();

  IterationSource(Reader reader) {
    this.reader = reader;
    this.outer = reader.definitions().iterators();
  }

  @Override
  public Frame frame() {
    return reader.frame();
  }

  @Override
  public boolean mentions(IExpr expr, ISymbol symbol) {
    return mentions.computeIfAbsent(symbol, key -> new Mentions(key::equals)).test(expr);
  }

  @Override
  public boolean varies(IExpr expr) {
    return reader.varies(expr);
  }

  @Override
  public Node read(IExpr expr) {
    return reader.read(expr);
  }

  @Override
  public Node read(IExpr expr, Map<ISymbol, IExpr> indices) {
    return with(indices, () -> new Reader(reader.definitions(), frame()).read(expr));
  }

  @Override
  public IExpr evaluate(IExpr expr, Map<ISymbol, IExpr> indices) {
    return with(indices, () -> reader.evaluate(expr));
  }

  private <T> T with(Map<ISymbol, IExpr> indices, Supplier<T> work) {
    Map<ISymbol, IExpr> all = new HashMap<>(outer);
    all.putAll(indices);
    return reader.definitions().withIterators(all, work);
  }
}
