/*
 * Times one operation of FLINT 3.
 *
 * Arguments: operation, modulus (0 for the rationals), terms, exponent, threads, rounds, and the
 * milliseconds of a round. Input: each term as a hexadecimal numerator and denominator.
 * Output: the first call's time, the fastest call's, and a checksum of the result.
 */
#include <flint/fmpq.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpq_vec.h>
#include <flint/fmpz.h>
#include <flint/nmod_poly.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#if __FLINT_VERSION < 3
#error FLINT 3 is needed
#endif

enum { CHECK_PRIME = 2147483647 };

static const char *operation;
static ulong modulus, exponent;
static slong n;
static nmod_poly_t residues, modular_result;
static fmpq_poly_t fractions, exact_result;
static fmpq *terms;

static int is(const char *name) { return strcmp(operation, name) == 0; }

static double milliseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return 1e3 * now.tv_sec + 1e-6 * now.tv_nsec;
}

static void read_integer(fmpz_t value) {
  char *word;
  if (scanf("%ms", &word) != 1 || fmpz_set_str(value, word, 16) != 0) exit(1);
  free(word);
}

static void read_input(void) {
  terms = _fmpq_vec_init(n);
  for (slong k = 0; k < n; k++) {
    read_integer(fmpq_numref(terms + k));
    read_integer(fmpq_denref(terms + k));
  }
  if (modulus) {
    nmod_poly_init(residues, modulus);
    nmod_poly_init(modular_result, modulus);
    for (slong k = 0; k < n; k++)
      nmod_poly_set_coeff_ui(residues, k, fmpz_get_ui(fmpq_numref(terms + k)));
  } else {
    fmpq_poly_init2(fractions, n);
    fmpq_poly_init(exact_result);
    _fmpq_vec_get_fmpz_vec_fmpz(fractions->coeffs, fractions->den, terms, n);
    _fmpq_poly_set_length(fractions, n);
    fmpq_poly_canonicalise(fractions);
  }
}

static void run_modular(nmod_poly_t g, const nmod_poly_t f) {
  if (is("inverse")) nmod_poly_inv_series(g, f, n);
  if (is("sqrt")) nmod_poly_sqrt_series(g, f, n);
  if (is("log")) nmod_poly_log_series(g, f, n);
  if (is("exp")) nmod_poly_exp_series(g, f, n);
  if (is("compose")) nmod_poly_compose_series(g, f, f, n);
  if (is("revert")) nmod_poly_revert_series(g, f, n);
  if (is("pow")) { /* exp(e log f), which beats nmod_poly_pow_trunc */
    nmod_poly_log_series(g, f, n);
    nmod_poly_scalar_mul_nmod(g, g, exponent % modulus);
    nmod_poly_exp_series(g, g, n);
  }
}

/* Like our side, it ends with each term in lowest terms. */
static void run_exact(fmpq_poly_t g, const fmpq_poly_t f) {
  if (is("inverse")) fmpq_poly_inv_series(g, f, n);
  if (is("sqrt")) fmpq_poly_sqrt_series(g, f, n);
  if (is("log")) fmpq_poly_log_series(g, f, n);
  if (is("exp")) fmpq_poly_exp_series(g, f, n);
  for (slong k = 0; k < n; k++) fmpq_poly_get_coeff_fmpq(terms + k, g, k);
}

static double fastest_call(double duration) {
  double end = milliseconds() + duration, best = 1e300, now;
  do {
    double start = milliseconds();
    modulus ? run_modular(modular_result, residues) : run_exact(exact_result, fractions);
    now = milliseconds();
    best = now - start < best ? now - start : best;
  } while (now < end);
  return best;
}

static ulong checksum(void) {
  ulong sum = 0;
  for (slong k = 0; k < n; k++) {
    ulong term = modulus ? nmod_poly_get_coeff_ui(modular_result, k)
                         : fmpz_fdiv_ui(fmpq_numref(terms + k), CHECK_PRIME) +
                               3 * fmpz_fdiv_ui(fmpq_denref(terms + k), CHECK_PRIME);
    sum += (k + 1) * term;
  }
  return sum;
}

int main(int count, char **arguments) {
  if (count != 8) return puts(FLINT_VERSION) < 0;
  operation = arguments[1];
  modulus = strtoul(arguments[2], NULL, 10);
  n = atol(arguments[3]);
  exponent = strtoul(arguments[4], NULL, 10);
  flint_set_num_threads(atoi(arguments[5]));
  read_input();
  double first = fastest_call(0), best = first;
  for (int round = atoi(arguments[6]); round > 0; round--) {
    double time = fastest_call(atof(arguments[7]));
    best = time < best ? time : best;
  }
  printf("%f %f %ld\n", first, best, (long) checksum());
  return 0;
}
