/* A population is one vector: the ages of the first sex, then those of any second. */

/** Numbers at age per recruit, for one sex. The last age is a plus group. */
vector survivorship(vector mortality) {
  int n = rows(mortality);
  vector[n] alive = exp(mortality - cumulative_sum(mortality));
  alive[n] /= -expm1(-mortality[n]);
  return alive;
}

/** The same for every sex, given its share of the recruits. */
vector per_recruit(vector mortality, data vector share) {
  int n = rows(mortality) %/% rows(share);
  vector[rows(mortality)] alive;
  for (sex in 1:rows(share)) {
    vector[n] own = mortality[((sex - 1) * n + 1):(sex * n)];
    alive[((sex - 1) * n + 1):(sex * n)] = share[sex] * survivorship(own);
  }
  return alive;
}

/** Recruits from a spawning biomass, by Beverton and Holt's curve in terms of steepness h. */
real beverton_holt(real ssb, real r0, real h, real ssb_unfished) {
  return 4 * h * r0 * ssb / ((1 - h) * ssb_unfished + (5 * h - 1) * ssb);
}

/** Where that curve meets a spawning biomass per recruit. A collapsed stock keeps a trace. */
real equilibrium_recruits(real output, real r0, real h, real ssb_unfished) {
  return fmax((4 * h * r0 - (1 - h) * ssb_unfished / output) / (5 * h - 1), 1e-6 * r0);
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
