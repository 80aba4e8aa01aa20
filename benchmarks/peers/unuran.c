/* Times UNU.RAN on the benchmark's targets, set-up included, and prints nanoseconds for one run.
 * usage: unuran TARGET METHOD N
 * METHOD is tdr, pinv or ars for draws, quantiles for PINV's inverse CDF, or dgt for draws of a discrete TARGET.
 * Each method is tried with several settings, and the best time counts. */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unuran.h>

enum { BLOCK = 16384, REPEATS = 7, SINGLES = 50000, SETTINGS = 4 };
static enum { NAKAGAMI, TAIL, GAMMA } target;
static double shift; /* moves the target's first parameter */
static volatile double sink;
static UNUR_URNG *urng;

static uint64_t rotated(uint64_t word, int by) { return word << by | word >> (64 - by); }

/* xoshiro256++ (Blackman and Vigna), the generator that Hullsampler uses. */
static double uniform(void *state) {
  uint64_t *s = state, word = rotated(s[0] + s[3], 23) + s[0], carried = s[1] << 17;
  s[2] ^= s[0], s[3] ^= s[1], s[1] ^= s[2], s[0] ^= s[3], s[2] ^= carried, s[3] = rotated(s[3], 45);
  return ((int64_t)(word >> 11) + 0.5) * 0x1p-53;
}

static double log_density(double x, const UNUR_DISTR *unused) {
  if (target == TAIL) return -(x - shift) * (x - shift) / 2;
  if (x <= 0) return -INFINITY;
  return target == GAMMA ? (3 + shift) * log(x) - 5 * x : (1.4 + 2 * shift) * log(x) - (1.2 + shift) / 2 * x * x;
}

static double log_slope(double x, const UNUR_DISTR *unused) {
  if (target == TAIL) return shift - x;
  return target == GAMMA ? (3 + shift) / x - 5 : (1.4 + 2 * shift) / x - (1.2 + shift) * x;
}

static double mode(void) {
  return target == TAIL ? 2 : target == GAMMA ? (3 + shift) / 5 : sqrt((1.4 + 2 * shift) / (1.2 + shift));
}

static UNUR_GEN *generator(const char *method, int setting) {
  UNUR_DISTR *law = unur_distr_cont_new();
  unur_distr_cont_set_logpdf(law, log_density);
  unur_distr_cont_set_dlogpdf(law, log_slope);
  unur_distr_cont_set_domain(law, target == TAIL ? 2 : 0, UNUR_INFINITY);
  unur_distr_cont_set_mode(law, mode());
  UNUR_PAR *options;
  double points[] = {mode() + (target == TAIL ? 0.2 : -0.3), mode() + 0.7};
  if (!strcmp(method, "tdr")) {
    options = unur_tdr_new(law);
    unur_tdr_set_variant_ia(options);
    unur_tdr_set_max_intervals(options, 1000);
    unur_tdr_set_max_sqhratio(options, setting % 2 ? 0.999 : 0.99);
    unur_tdr_set_guidefactor(options, setting / 2 ? 30 : 2);
  } else if (!strcmp(method, "pinv")) {
    options = unur_pinv_new(law);
    unur_pinv_set_order(options, setting % 2 ? 3 : 5);
  } else {
    options = unur_ars_new(law);
    if (setting % 2) unur_ars_set_cpoints(options, 2, points);
    if (setting / 2) unur_ars_set_max_intervals(options, 30);
  }
  unur_set_urng(options, urng);
  UNUR_GEN *made = unur_init(options);
  unur_distr_free(law);
  if (!made) exit(1);
  return made;
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e9 + time.tv_nsec;
}

static double many(const char *method, int setting, long n) {
  static double block[BLOCK];
  double start = now();
  UNUR_GEN *made = generator(method, setting);
  for (long i = 0; i < n; i++) block[i % BLOCK] = unur_sample_cont(made);
  sink = block[rand() % BLOCK];
  unur_free(made);
  return now() - start;
}

/* Settings 0 and 1 make a new generator for each draw; 2 and 3 re-initialize one. */
static double singles(const char *method, int setting) {
  UNUR_GEN *kept = generator(method, setting % 2);
  double start = now();
  for (int i = 0; i < SINGLES; i++) {
    shift = i % 1024 / 1024.0;
    UNUR_GEN *made = setting / 2 ? kept : generator(method, setting);
    if (made == kept && unur_reinit(kept) != UNUR_SUCCESS) return INFINITY;
    sink = unur_sample_cont(made);
    if (made != kept) unur_free(made);
  }
  double elapsed = now() - start;
  unur_free(kept);
  return elapsed / SINGLES;
}

static double quantiles(int setting, long n) {
  double *levels = malloc(n * sizeof *levels), *answers = malloc(n * sizeof *answers);
  for (long i = 0; i < n; i++) levels[i] = answers[i] = unur_urng_sample(urng);
  double start = now();
  UNUR_GEN *made = generator("pinv", setting); /* Its default error in probability is 1e-10. */
  for (long i = 0; i < n; i++) answers[i] = unur_pinv_eval_approxinvcdf(made, levels[i]);
  sink = answers[rand() % n];
  unur_free(made);
  double elapsed = now() - start;
  free(levels), free(answers);
  return elapsed;
}

/* The laws are poisson, widePoisson, binomial and zipf. */
static double mass(const char *law, int k) {
  if (law[0] == 'z') return pow(k, -0.8);
  if (law[0] == 'b') return exp(lgamma(1001) - lgamma(k + 1) - lgamma(1001 - k) + k * log(0.3) + (1000 - k) * log(0.7));
  double mean = law[0] == 'p' ? 3.5 : 1e4;
  return exp(k * log(mean) - mean - lgamma(k + 1));
}

/* DGT needs a finite vector, so it is given the Poisson laws without their tails below about 1e-18. */
static double discrete(const char *law, int setting, long n) {
  static double block[BLOCK];
  int first = law[0] == 'z' ? 1 : law[0] == 'w' ? 9100 : 0;
  int last = law[0] == 'z' ? 1000000 : law[0] == 'w' ? 10900 : law[0] == 'b' ? 1000 : 32;
  double start = now(), *masses = malloc((last - first + 1) * sizeof *masses);
  for (int k = first; k <= last; k++) masses[k - first] = mass(law, k);
  UNUR_DISTR *vector = unur_distr_discr_new();
  unur_distr_discr_set_pv(vector, masses, last - first + 1);
  UNUR_PAR *options = unur_dgt_new(vector);
  unur_dgt_set_guidefactor(options, law[0] == 'z' ? (1 + setting) / 2.0 : 1 << 2 * setting);
  unur_set_urng(options, urng);
  UNUR_GEN *made = unur_init(options);
  if (!made) exit(1);
  for (long i = 0; i < n; i++) block[i % BLOCK] = first + unur_sample_discr(made);
  sink = block[rand() % BLOCK];
  unur_free(made), unur_distr_free(vector), free(masses);
  return now() - start;
}

static double timed(const char *name, const char *method, int setting, long n) {
  if (!strcmp(method, "dgt")) return discrete(name, setting, n);
  if (!strcmp(method, "quantiles")) return quantiles(setting, n);
  return n == 1 ? singles(method, setting) : many(method, setting, n);
}

int main(int count, char **arguments) {
  static uint64_t state[] = {1, 0x9E3779B97F4A7C15, 0xBF58476D1CE4E5B9, 0x94D049BB133111EB};
  if (count != 4) return 2;
  target = !strcmp(arguments[1], "tail") ? TAIL : !strcmp(arguments[1], "gamma") ? GAMMA : NAKAGAMI;
  urng = unur_urng_new(uniform, state);
  long n = atol(arguments[3]);
  double best = INFINITY;
  for (int run = 0; run < REPEATS * SETTINGS; run++) {
    best = fmin(best, timed(arguments[1], arguments[2], run % SETTINGS, n));
  }
  printf("%.1f\n", best);
}
