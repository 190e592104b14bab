package io.github.symjaseries.plugin.verify;

import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.plugin.domain.Definition;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.domain.Supervisor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.math.BigInteger;
import java.util.List;

/**
 * Makes one operation of every ring return a wrong term.
 *
 * <p>The term is given as a share of the length: 0 is the first, and 1 the last.
 */
public final class Saboteur extends Supervisor {
  private final String operation;
  private final double place;

  /** Spoils the method of {@code SeriesRing} with this name. */
  public Saboteur(String operation, double place) {
    this.operation = operation;
    this.place = place;
  }

  /** The vector with one term raised by 1. */
  public static <V, C> V spoil(SeriesRing<V, C> ring, V f, double place) {
    int n = ring.length(f);
    int at = (int) (place * (n - 1));
    Scalars<C> scalars = ring.scalars();
    return ring.vector(n, k -> scalars.add(ring.get(f, k), scalars.of(k == at ? 1 : 0)));
  }

  // The proxy implements the one interface, and each spoiled method returns a vector.
  @SuppressWarnings("unchecked")
  @Override
  public <V, C> SeriesRing<V, C> watch(SeriesRing<V, C> ring, BigInteger modulus) {
    return (SeriesRing<V, C>)
        Proxy.newProxyInstance(
            SeriesRing.class.getClassLoader(),
            new Class<?>[] {SeriesRing.class},
            (proxy, method, arguments) -> {
              try {
                Object result = method.invoke(ring, arguments);
                return method.getName().equals(operation) ? spoil(ring, (V) result, place) : result;
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
  }

  @Override
  protected <V, C> void watch(Definition definition, Domain<V, C> domain, List<V> vectors, int n) {}
}
