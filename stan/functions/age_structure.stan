/* A population is one vector: the ages of the first sex, then those of any second. */

/** Numbers at age per recruit, for one sex. The last age is a plus group. */
vector survivorship(vector mortality) {
  int n = rows(mortality);
  vector[n] alive = exp(mortality - cumulative_sum(mortality));
  alive[n] /= -expm1(-mortality[n]);
  return alive;
}

/** Recruits from a spawning biomass, by Beverton and Holt's curve in terms of steepness h. */
real beverton_holt(real ssb, real r0, real h, real ssb_unfished) {
  return 4 * h * r0 * ssb / ((1 - h) * ssb_unfished + (5 * h - 1) * ssb);
}

/**
 * Survivors one year older. `younger` gives each element's predecessor, and the first age of each
 * sex is left for the caller to fill with recruits.
 */
vector aged(vector survivors, data array[] int younger, data int n_ages) {
  vector[rows(survivors)] older = survivors[younger];
  for (sex in 1:(rows(survivors) %/% n_ages)) {
    older[sex * n_ages] += survivors[sex * n_ages];
  }
  return older;
}
