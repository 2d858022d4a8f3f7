// A statistical catch-at-age model. Numbers are in thousands, weights in kg and biomass in tonnes.
// Years run from 1 to n_years, and the population is carried to the start of the next.
// stanli evaluates a function's argument wherever it is used, so costly ones are named first.
functions {
  #include functions/bounds.stan
  #include functions/priors.stan
  #include functions/admb.stan
  #include functions/stock_size.stan
  #include functions/growth.stan
  #include functions/selectivity.stan
  #include functions/age_structure.stan
  #include functions/fishing.stan
  #include functions/indices.stan
  #include functions/compositions.stan
}
data {
  #include catch_at_age/population_data.stan
  #include catch_at_age/observation_data.stan
  int report;  // 1 also keeps what only the mode's figures and likelihood table need
}
transformed data {
  #include catch_at_age/constants.stan
}
parameters {
  vector[n_theta] theta;
}
// The steps run twice, so that no gradient pays for what is only reported.
model {
  int reporting = 0;
  #include catch_at_age/results.stan
  #include catch_at_age/steps.stan
  target += log_jacobian - (sum(nll_index) + sum(nll_ages) + sum(nll_lengths)
                            + sum(nll_mean_lengths) + nll_environment + nll_recruitment
                            + nll_late_recruitment + nll_shortfall + nll_equilibrium_catch
                            + nll_priors);
}
generated quantities {
  #include catch_at_age/results.stan
  {
    int reporting = 1;
    #include catch_at_age/steps.stan
  }
}
