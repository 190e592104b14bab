package io.github.symjaseries.core.modular;

import java.math.BigInteger;
import java.util.List;

/** The integers that are congruent to one of the residues, which lie in 0..modulus-1. */
record ResidueClasses(List<BigInteger> residues, BigInteger modulus) {}
