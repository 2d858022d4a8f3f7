// Logistic regressions of several histories of "all units above their benchmarks" on one design.
// The histories share no parameter, so one run is the same as a run for each.
data {
  int<lower=1> n_years;
  int<lower=1> n_terms;
  int<lower=1> n_histories;
  matrix[n_years, n_terms] design;
  array[n_years * n_histories] int<lower=0, upper=1> above; // history by history
  // Where each history's curve is anchored. This changes the sampler's speed, never the posterior.
  matrix[n_terms - 1, n_histories] pivot;
  real<lower=0> prior_sd;                                   // 0 for maximum likelihood
}
parameters {
  vector[n_terms * n_histories] theta;
}
transformed parameters {
  matrix[n_terms, n_histories] coefficients = to_matrix(theta, n_terms, n_histories);
  coefficients[1] -= rep_row_vector(1, n_terms - 1) * (pivot .* coefficients[2 : n_terms]);
}
model {
  target += bernoulli_logit_lpmf(above | to_vector(design * coefficients));
  if (prior_sd > 0) {
    target += normal_lpdf(to_vector(coefficients) | 0, prior_sd);
  }
}
