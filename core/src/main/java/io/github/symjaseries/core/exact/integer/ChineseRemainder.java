package io.github.symjaseries.core.exact.integer;

import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.work.Interrupts;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Recovers integers from their residues modulo a growing list of odd primes below 2^48.
 *
 * <p>With M the product of the primes and c_j = x (M/p_j)^-1 modulo p_j, the sum of the c_j M/p_j
 * is x + tM. If |x| &lt; M/4, the sum of the c_j/p_j lies within 1/4 of t, and doubles find t. The
 * large sum is a matrix product within each {@link PrimeGroup}, a product by transforms within each
 * {@link PrimeCluster} of groups, and a tree above those.
 *
 * <p>{@link #combine} is safe from many threads while no other method runs.
 */
public final class ChineseRemainder {
  private static final int CLUSTER_PRIMES = PrimeCluster.MAX_GROUPS * WideMatrix.SIDE;

  private final List<PrimeGroup> groups = new ArrayList<>();
  private final List<PrimeCluster> clusters = new ArrayList<>();
  private Modulus[] primes = {};
  private double[] reciprocals = {};

  /** The inverse of M/p_j modulo p_j. */
  private long[] weights = {};

  private Node root = new Node(BigInteger.ONE, 0, null, null);

  /** The product of the clusters under a node; a leaf has no children and names its cluster. */
  private record Node(BigInteger product, int cluster, @Nullable Node left, @Nullable Node right) {}

  /** Moves on to a list of distinct primes that begins with the present ones. */
  public void extend(List<Modulus> longer) {
    int known = primes.length;
    primes = longer.toArray(new Modulus[0]);
    weights = Arrays.copyOf(weights, primes.length);
    reciprocals = Arrays.copyOf(reciprocals, primes.length);
    for (int j = 0; j < primes.length; j++) {
      Interrupts.check();
      long inverse = primes[j].inverse(productOfOthers(j, j < known ? known : 0));
      weights[j] = j < known ? primes[j].multiply(weights[j], inverse) : inverse;
      reciprocals[j] = 1.0 / (double) primes[j].value();
    }
    groups.subList(known / WideMatrix.SIDE, groups.size()).clear();
    for (int j = groups.size() * WideMatrix.SIDE; j < primes.length; j += WideMatrix.SIDE) {
      groups.add(new PrimeGroup(longer.subList(j, Math.min(primes.length, j + WideMatrix.SIDE))));
    }
    clusters.subList(known / CLUSTER_PRIMES, clusters.size()).clear();
    int step = PrimeCluster.MAX_GROUPS;
    for (int g = clusters.size() * step; g < groups.size(); g += step) {
      clusters.add(new PrimeCluster(groups.subList(g, Math.min(groups.size(), g + step))));
    }
    root = tree(0, clusters.size());
  }

  private long productOfOthers(int j, int from) {
    long product = 1;
    for (int i = from; i < primes.length; i++) {
      if (i != j) {
        product = primes[j].multiply(product, primes[j].reduce(primes[i].value()));
      }
    }
    return product;
  }

  private Node tree(int from, int to) {
    if (to - from == 1) {
      return new Node(clusters.get(from).product(), from, null, null);
    }
    Node left = tree(from, (from + to) / 2);
    Node right = tree((from + to) / 2, to);
    return new Node(Products.product(left.product(), right.product()), from, left, right);
  }

  /** The count of primes. */
  public int size() {
    return primes.length;
  }

  /** An integer x is recovered if |x| &lt;= 2^capacity, since that is below M/4. */
  public int capacity() {
    return root.product().bitLength() - 3;
  }

  /** The residues of the factor, with the weights in them that {@link #combine} expects. */
  public long[] weighted(BigInteger factor) {
    return times(weights, factor);
  }

  /** Residues times an integer; the same array if that is 1. */
  public long[] times(long[] residues, BigInteger factor) {
    if (factor.equals(BigInteger.ONE)) {
      return residues;
    }
    long[] product = residues(factor);
    for (int j = 0; j < product.length; j++) {
      product[j] = primes[j].multiply(product[j], residues[j]);
    }
    return product;
  }

  private long[] residues(BigInteger value) {
    long[] residues = new long[primes.length];
    if (value.bitLength() < Long.SIZE) {
      long word = value.longValue();
      for (int j = 0; j < residues.length; j++) {
        residues[j] = primes[j].reduce(word);
      }
    } else {
      for (int g = 0; g < groups.size(); g++) {
        long[] part = groups.get(g).residues(value);
        System.arraycopy(part, 0, residues, g * WideMatrix.SIDE, part.length);
      }
    }
    return residues;
  }

  /**
   * The integer that is congruent to the residues times a factor, if one lies within the capacity.
   *
   * @param residues overwritten
   * @param factor from {@link #weighted}, or {@link #times} of that
   */
  public BigInteger combine(long[] residues, long[] factor) {
    double turns = scale(residues, factor);
    if (turns == 0) {
      return BigInteger.ZERO;
    }
    BigInteger excess = root.product().multiply(BigInteger.valueOf(Math.round(turns)));
    return sum(root, residues).subtract(excess);
  }

  /** Turns the residues into the c_j, and gives the sum of the c_j/p_j. */
  private double scale(long[] residues, long[] factor) {
    double turns = 0;
    for (int j = 0; j < residues.length; j++) {
      residues[j] = primes[j].multiply(residues[j], factor[j]);
      turns += (double) residues[j] * reciprocals[j];
    }
    return turns;
  }

  private BigInteger sum(Node node, long[] scaled) {
    Node left = node.left();
    Node right = node.right();
    if (left == null || right == null) {
      return clusters.get(node.cluster()).combine(scaled, node.cluster() * CLUSTER_PRIMES);
    }
    Interrupts.check();
    BigInteger fromLeft = Products.product(sum(left, scaled), right.product());
    return fromLeft.add(Products.product(sum(right, scaled), left.product()));
  }
}
