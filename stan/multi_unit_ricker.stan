// Ricker curves for several units, which may share the effect of a survival covariate.
functions {
  #include functions/bounds.stan
  #include functions/priors.stan
  #include functions/recruitment_effects.stan
}
data {
  int<lower=1> n_units;
  int<lower=1> n_broods;
  int<lower=0> n_ages;                       // 0 when there is no covariate
  array[n_broods] int unit;
  vector[n_broods] spawners;
  vector[n_broods] ln_recruits;
  matrix[n_broods, n_ages] share;
  matrix[n_broods, n_ages] ln_survival;
  vector[n_units] typical_ln_survival;
  int<lower=0, upper=1> bias_correction;

  vector[9] productivity_spec;
  vector[9] sigma_spec;
  vector[9] gamma_spec;
  real sigma_power;                          // 1 for a density of ln sigma, 3 for one of precision
  int<lower=0> n_beta_priors;                // 0 for a flat prior on ln beta
  array[n_beta_priors] vector[9] beta_spec;
  int<lower=0> n_capacities;                 // if not 0, S_REP is estimated instead of beta
  vector[n_capacities] capacity_mean;
  real<lower=0> capacity_sd;
  int<lower=0, upper=1> capacity_jacobian;   // off for a mode in S_REP itself
  int<lower=0> n_levels;
  matrix[n_levels, n_units] s_gen_levels;
  real<lower=0> s_gen_sd;

  // The sampler's coordinates. These change its speed, never the posterior.
  real<lower=0> least_a;
  vector[3 * n_units + (n_ages > 0)] centre;
  matrix[3 * n_units + (n_ages > 0), 3 * n_units + (n_ages > 0)] stretch;
}
parameters {
  vector[3 * n_units + (n_ages > 0)] theta;
}
model {
  vector[rows(theta)] x = centre + stretch * theta;
  vector[n_units] a = x[1 : n_units];        // log productivity at typical survival
  vector[n_units] ln_size = x[n_units + 1 : 2 * n_units];
  vector[n_units] ln_sigma = x[2 * n_units + 1 : 3 * n_units];
  vector[n_units] sigma = exp(ln_sigma);
  // ln_size is close to ln S_REP, which the data fix better than beta when productivity is low.
  // The change from ln beta has a unit Jacobian.
  vector[n_units] ln_beta = 0.5 * log(square(a) + square(least_a)) - ln_size;
  vector[n_units] beta = exp(ln_beta);
  vector[n_broods] expected;

  if (n_capacities > 0) {
    beta = a .* exp(-ln_size);
    target += normal_lpdf(exp(ln_size) | capacity_mean, capacity_sd)
              + capacity_jacobian * sum(ln_size);
  }
  expected = log(spawners) + a[unit] - beta[unit] .* spawners
             - 0.5 * bias_correction * square(sigma[unit]);
  if (n_ages > 0) {
    real gamma = x[3 * n_units + 1];
    expected += survival_effect(gamma, share, ln_survival) - gamma * typical_ln_survival[unit];
    target += log_prior(gamma, gamma_spec);
  }
  target += normal_lpdf(ln_recruits | expected, sigma[unit]) + sigma_power * sum(ln_sigma);

  for (i in 1 : n_units) {
    target += log_prior(a[i], productivity_spec) + log_prior(sigma[i], sigma_spec);
    if (n_beta_priors > 0) {
      target += log_prior(beta[i], beta_spec[i]) + ln_beta[i];
    }
    if (n_levels > 0) {
      target += auxiliary_s_gen_weight(a[i], beta[i], s_gen_levels[ : , i], s_gen_sd);
    }
  }
}
