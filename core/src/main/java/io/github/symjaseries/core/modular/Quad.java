package io.github.symjaseries.core.modular;

/**
 * Four consecutive residues a, b, c, d, and the five sums of them that two rounds of Karatsuba's
 * method multiply. Quads are linked in a ring. Fields need neither an index nor its check, so a
 * loop over them is fast even before the optimising compiler has run.
 */
final class Quad {
  static final int TERMS = 4;

  long a;
  long b;
  long c;
  long d;
  long ab;
  long cd;
  long ac;
  long bd;
  long abcd;
  Quad next = this;
  Quad previous = this;

  /** The same, by {@link QuadSums#RUN} steps. */
  Quad runAhead = this;

  Quad runBehind = this;

  /** One quad of a new ring. */
  static Quad ring(int count) {
    Quad[] quads = new Quad[count];
    for (int i = 0; i < count; i++) {
      quads[i] = new Quad();
    }
    for (int i = 0; i < count; i++) {
      quads[i].next = quads[(i + 1) % count];
      quads[i].next.previous = quads[i];
      quads[i].runAhead = quads[(i + QuadSums.RUN) % count];
      quads[i].runAhead.runBehind = quads[i];
    }
    return quads[0];
  }

  /** Takes four residues modulo m. The sums are reduced in line, as a call costs more. */
  void set(long m, long a, long b, long c, long d) {
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    long sum = a + b - m;
    ab = sum + (m & (sum >> 63));
    sum = c + d - m;
    cd = sum + (m & (sum >> 63));
    sum = a + c - m;
    ac = sum + (m & (sum >> 63));
    sum = b + d - m;
    bd = sum + (m & (sum >> 63));
    sum = ab + cd - m;
    abcd = sum + (m & (sum >> 63));
  }

  /** Takes the terms of f from x^k on. */
  void set(long m, long[] f, int k) {
    if (k + TERMS <= f.length) {
      set(m, f[k], f[k + 1], f[k + 2], f[k + 3]);
    } else {
      set(m, Terms.at(f, k), Terms.at(f, k + 1), Terms.at(f, k + 2), 0);
    }
  }
}
