// A statistical catch-at-age model. Numbers are in thousands, weights in kg and biomass in tonnes.
// Years run from 1 to n_years, and the population is carried to the start of the next.
// stanli evaluates a function's argument wherever it is used, so costly ones are named first.
functions {
  #include functions/bounds.stan
  #include functions/priors.stan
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
  int report;  // 1 also keeps what only the mode's figures need
}
transformed data {
  int n_cells = n_sexes * n_ages;
  int recruits_late = spawning_time > 0 && recruit_lag == 0;
  vector[n_fisheries] no_catch = rep_vector(0, n_fisheries);
  array[n_years] int is_timed = rep_array(spawning_time > 0, n_years);  // needs part of a year
  for (y in 1:n_years) {
    for (v in (views_before[y] + 1):views_before[y + 1]) {
      is_timed[y] = is_timed[y] || view_timing[v] >= 0;
    }
  }
  array[n_cells] int younger;
  matrix[n_sexes, n_cells] sum_by_sex = rep_matrix(0, n_sexes, n_cells);
  for (i in 1:n_cells) {
    sum_by_sex[1 + (i - 1) %/% n_ages, i] = 1;
    younger[i] = max(i - 1, 1);
  }
}
parameters {
  vector[n_theta] theta;
}
transformed parameters {
  vector[n_parameters] value;
  vector[n_deviations] deviation;
  real log_jacobian = 0;
  vector[n_cells] mortality;
  vector[n_cells] start_weight = given_start_weight;
  vector[n_cells] fecundity = given_fecundity;
  vector[n_cells] maturity = given_maturity;
  matrix[n_cells, n_fleets] selectivity;
  matrix[n_cells, n_fisheries] selected_weight;
  real ssb_unfished;
  real initial_recruits;
  vector[n_years + 1] ssb;
  vector[n_years + 1] recruits;
  array[n_years + 1] vector[n_sexes] biomass;
  array[counts_spawners * n_years + counts_spawners] vector[n_sexes] spawners;
  vector[n_cells] numbers;  // finally, at the start of the year after the last
  array[n_years] vector[n_fisheries] harvest = rep_array(no_catch, n_years);  // or F
  array[n_years] vector[n_fisheries] yield = harvest;
  vector[has_summary_ages * n_years] summary_f;
  array[traces_f * n_years, max(iterations)] vector[n_fisheries] f_by_iteration;
  vector[n_years] share_taken;
  vector[n_index] ln_predicted;
  vector[n_fleets] ln_catchability = rep_vector(0, n_fleets);
  vector[n_environment] environment_predicted;
  vector[report * n_fleets * n_sexes * n_lengths] length_selectivity;
  array[report * n_years] vector[n_cells] exposed;  // the numbers that a harvest rate or F acts on
  vector[report * n_counts] shares_predicted;
  vector[report * n_means] mean_predicted;
  vector[report * n_means] mean_error;
  vector[n_fleets] nll_index = rep_vector(0, n_fleets);
  vector[n_fleets] nll_ages = age_constant;
  vector[n_fleets] nll_lengths = length_constant;
  vector[n_fleets] nll_mean_lengths = rep_vector(0, n_fleets);
  real nll_environment = 0;
  real nll_recruitment = 0;
  real nll_late_recruitment = 0;
  real nll_shortfall = 0;
  real nll_equilibrium_catch = 0;
  real nll_priors = 0;
  {
    #include catch_at_age/parameters.stan
    #include catch_at_age/biology.stan
    #include catch_at_age/gears.stan
    #include catch_at_age/first_year.stan
    #include catch_at_age/years.stan
    #include catch_at_age/fit_indices.stan
    #include catch_at_age/fit_samples.stan
  }
}
model {
  target += log_jacobian - (sum(nll_index) + sum(nll_ages) + sum(nll_lengths)
                            + sum(nll_mean_lengths) + nll_environment + nll_recruitment
                            + nll_late_recruitment + nll_shortfall + nll_equilibrium_catch
                            + nll_priors);
}
