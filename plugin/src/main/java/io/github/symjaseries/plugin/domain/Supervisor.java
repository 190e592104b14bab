package io.github.symjaseries.plugin.domain;

import io.github.symjaseries.core.ring.SeriesRing;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Sees every operation that the domains' rings perform for one thread. It is bound to the thread
 * and not passed down, so that it also sees the calls that Symja evaluates on the way.
 */
public abstract class Supervisor {
  private static final ThreadLocal<List<Supervisor>> ACTIVE = ThreadLocal.withInitial(List::of);

  /** A ring that computes what the given one does. The modulus is 0 for exact coefficients. */
  protected abstract <V, C> SeriesRing<V, C> watch(SeriesRing<V, C> ring, BigInteger modulus);

  /** Is told that the vectors are meant to satisfy a definition modulo x^n. */
  protected abstract <V, C> void watch(
      Definition definition, Domain<V, C> domain, List<V> vectors, int n);

  /** Does the work under this supervisor, and under those that are active already. */
  public final <T> T during(Supplier<T> work) {
    List<Supervisor> outer = ACTIVE.get();
    ACTIVE.set(Stream.concat(outer.stream(), Stream.of(this)).toList());
    try {
      return work.get();
    } finally {
      ACTIVE.set(outer);
    }
  }

  /** The ring as this thread must use it. */
  static <V, C> SeriesRing<V, C> over(SeriesRing<V, C> ring, BigInteger modulus) {
    List<Supervisor> active = ACTIVE.get();
    SeriesRing<V, C> watched = ring;
    for (int i = 0; i < active.size(); i++) {
      watched = active.get(i).watch(watched, modulus);
    }
    return watched;
  }

  /** Tells this thread's supervisors of a definition. Without one, the vectors are not made. */
  public static <V, C> void show(
      Definition definition, Domain<V, C> domain, int n, Supplier<List<V>> vectors) {
    ACTIVE.get().forEach(supervisor -> supervisor.watch(definition, domain, vectors.get(), n));
  }
}
