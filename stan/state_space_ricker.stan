/*
 * Age-structured state-space Ricker model (Fleischman et al. 2013).
 *
 * The model is defined by brood, but the data measure calendar years. So the sampler moves each
 * year's run, age composition and harvest rates, and recruitment is their sum by brood. Going
 * from (ln run, age log ratios) to (ln recruits, age-at-return log ratios) has a unit Jacobian.
 *
 * Stage 1 is the returning run, stage f + 1 the survivors of fishery f, the last stage spawners.
 * A "cell" is one brood at one age. Matrices are indexed as vectors, column by column.
 */
functions {
  #include functions/bounds.stan
  #include functions/priors.stan
  #include functions/ricker.stan
  #include functions/age_at_return.stan
  #include functions/harvest.stan
  #include functions/shrinkage.stan
}
data {
  int<lower=1> n_years;
  int<lower=1> n_ages;
  int<lower=1> n_broods;
  int<lower=1> n_initial;                      // first broods, whose parents are not modelled
  int<lower=1> n_fisheries;
  int<lower=0> n_indices;
  array[n_years * n_ages] int cell_of_return;  // year by age -> brood by age
  array[n_broods * n_ages] int source_of_cell; // brood by age -> returns, then unseen cells

  int<lower=0> n_fished;                       // fishery-years with a catch that is not zero
  array[n_fisheries + 1] int fishery_start;    // where each fishery begins among them
  array[n_fished] int fished_year;
  int<lower=0> n_catches;
  array[n_catches] int catch_fished;
  vector[n_catches] ln_catch;
  vector<lower=0>[n_catches] catch_sd;

  int<lower=1> n_counts;
  array[n_counts] int count_state;             // year by stage
  array[n_counts] int count_scale;             // 1 if absolute, else 1 + the index's number
  vector[n_counts] ln_count;
  vector<lower=0>[n_counts] count_sd;

  int<lower=0> n_side;
  array[n_side] int side_state;
  vector[n_side] ln_side;
  vector<lower=0>[n_side] side_sd;

  matrix<lower=0>[n_years, n_ages] age_counts;

  int<lower=0, upper=1> autocorrelated;
  int<lower=0, upper=1> hierarchical;
  int<lower=0, upper=1> stick_breaking;
  vector[9] ln_alpha_spec;
  vector[9] beta_spec;
  vector[9] sigma_r_spec;
  vector[9] phi_spec;
  vector[9] ln_r0_spec;
  vector[9] sigma_r0_spec;
  vector[9] inv_sqrt_d_spec;
  array[n_indices] vector[9] index_scale_spec;
  array[n_fisheries] vector[9] rate_mean_spec;
  array[n_fisheries] vector[9] rate_sd_spec;
  vector<lower=0>[2] rate_shapes;

  // The sampler's coordinates. These change its speed, never the posterior.
  real ln_alpha_shear;
  vector[n_years] run_centre;
  vector<lower=0>[n_years] run_spread;
  matrix[n_years, n_indices] run_by_scale;
  matrix[n_fished, n_indices] rate_by_scale;
  matrix[n_ages - 1, n_ages] age_basis;
  matrix[n_years, n_ages - 1] age_centre;
  matrix<lower=0>[n_years, n_ages - 1] age_spread;
  row_vector[n_ages - 1] pi_centre;
  row_vector<lower=0>[n_ages - 1] pi_spread;
  vector[(n_broods - n_years) * n_ages] unseen_centre;
  vector<lower=0>[(n_broods - n_years) * n_ages] unseen_spread;
  vector[n_fished] rate_centre;
  vector<lower=0>[n_fished] rate_spread;
  vector[n_fished] rate_shear;
  vector<lower=0>[n_fished] rate_width;
  vector[n_initial] initial_guess;
  vector<lower=0>[n_initial] initial_information;
  vector<lower=0>[n_initial] initial_tail;
}
transformed data {
  int n_unseen = (n_broods - n_years) * n_ages; // cells that return outside the modelled years
  int n_paired = n_broods - n_initial;          // broods with modelled parents
  int several_ages = n_ages > 1;
  array[n_paired - 1] int steps = rep_array(1, n_paired - 1);
  vector[n_years] age_sample_size = age_counts * rep_vector(1, n_ages);
  real typical_sigma_r0 = exp(sigma_r0_spec[6]);
  vector[n_initial] typical_mean = shrunk_mean(ln_r0_spec[6], typical_sigma_r0, initial_guess,
                                               initial_information);
  vector[n_initial] typical_sd = shrunk_sd(typical_sigma_r0, initial_information);
}
parameters {
  real z_ln_alpha;
  real z_beta;
  real z_sigma_r;
  vector[autocorrelated] z_phi;
  real z_ln_r0;
  real z_sigma_r0;
  vector[several_ages] z_inv_sqrt_d;
  row_vector[n_ages - 1] z_pi;
  vector[n_indices] z_index_scale;
  vector[hierarchical * n_fisheries] z_rate_mean;
  vector[hierarchical * n_fisheries] z_rate_sd;
  vector[n_years] z_run;
  matrix[n_years, n_ages - 1] z_age;
  vector[n_unseen] z_unseen;
  vector[n_fished] z_rate;
}
transformed parameters {
  real beta = parameter_lp(z_beta, beta_spec);
  real ln_alpha = shifted_parameter_lp(ln_alpha_spec[7] * z_ln_alpha
                                       + ln_alpha_shear * (beta - beta_spec[6]), ln_alpha_spec);
  real sigma_r = positive_parameter_lp(z_sigma_r, sigma_r_spec);
  real sigma_r0 = positive_parameter_lp(z_sigma_r0, sigma_r0_spec);
  real phi = 0;
  real inv_sqrt_d = 1;
  real ln_r0;
  vector[n_ages] ln_pi = rep_vector(0, n_ages);
  vector[n_indices + 1] ln_scale = rep_vector(0, n_indices + 1);
  vector[hierarchical * n_fisheries] rate_mean;
  vector[hierarchical * n_fisheries] rate_sd;
  vector[n_broods] ln_recruits;
  matrix[n_broods, n_ages] ln_age_at_return;
  matrix[n_years, n_ages] ln_run_at_age;
  matrix[n_years, n_fisheries + 1] ln_abundance;
  vector[n_fished] ln_rate;
  vector[n_fished] ln_harvest;
  real log_jacobian;
  vector[n_years] run_coordinate = run_centre + run_spread .* z_run;
  vector[n_fished] rate_coordinate = rate_centre + rate_spread .* z_rate;

  if (autocorrelated) {
    phi = parameter_lp(z_phi[1], phi_spec);
  }
  for (i in 1 : n_indices) {
    ln_scale[i + 1] = log(positive_parameter_lp(z_index_scale[i], index_scale_spec[i]));
    // An index fixes abundance only up to its scale, so runs and rates move with that.
    run_coordinate += run_by_scale[ : , i] * (ln_scale[i + 1] - index_scale_spec[i, 6]);
    rate_coordinate += rate_by_scale[ : , i] * (ln_scale[i + 1] - index_scale_spec[i, 6]);
  }
  for (f in 1 : hierarchical * n_fisheries) {
    rate_mean[f] = parameter_lp(z_rate_mean[f], rate_mean_spec[f]);
    rate_sd[f] = positive_parameter_lp(z_rate_sd[f], rate_sd_spec[f]);
  }

  // Returns by year and age, regrouped by brood.
  if (several_ages) {
    matrix[n_years, n_ages] ln_returns
      = rep_matrix(run_coordinate, n_ages)
        + log_row_shares((age_centre + age_spread .* z_age) * age_basis);
    vector[n_broods * n_ages] sources
      = append_row(to_vector(ln_returns), unseen_centre + unseen_spread .* z_unseen);
    matrix[n_broods, n_ages] ln_cells = to_matrix(sources[source_of_cell], n_broods, n_ages);
    ln_recruits = log_row_totals(ln_cells);
    ln_age_at_return = ln_cells - rep_matrix(ln_recruits, n_ages);
    ln_pi = log_softmax(((pi_centre + pi_spread .* z_pi) * age_basis)');
    inv_sqrt_d = positive_parameter_lp(z_inv_sqrt_d[1], inv_sqrt_d_spec);
  } else {
    ln_recruits = run_coordinate;
    ln_age_at_return = rep_matrix(0, n_broods, 1);
  }

  // Draw the initial broods towards their mean as sigma_r0 narrows (see shrinkage.stan).
  {
    vector[n_initial] weight = weight_on_mean(sigma_r0, initial_information);
    real mean_sd = inv_sqrt(sum(weight) + inv_square(ln_r0_spec[7]));
    vector[n_initial] spread = shrunk_sd(sigma_r0, initial_information);
    vector[n_initial] z = (ln_recruits[1 : n_initial] - typical_mean) ./ typical_sd;
    // A brood that was never aged may all but vanish, so its lower tail is drawn out.
    vector[n_initial] drop = initial_tail .* exp(-z);
    ln_r0 = shifted_parameter_lp(square(mean_sd) * dot_product(weight, initial_guess - ln_r0_spec[6])
                                 + mean_sd * z_ln_r0, ln_r0_spec);
    ln_recruits = append_row(shrunk_mean(ln_r0, sigma_r0, initial_guess, initial_information)
                             + spread .* (z - drop),
                             ln_recruits[n_initial + 1 : n_broods]);
    log_jacobian = log(mean_sd) + sum(log(spread) + log1p(drop));
  }

  // The run passes through each fishery in turn.
  ln_run_at_age = to_matrix(to_vector(ln_age_at_return + rep_matrix(ln_recruits, n_ages))[cell_of_return],
                            n_years, n_ages);
  {
    vector[n_years] ln_alive = log_row_totals(ln_run_at_age);
    ln_abundance[ : , 1] = ln_alive;
    for (f in 1 : n_fisheries) {
      int first = fishery_start[f];
      int last = fishery_start[f + 1] - 1;
      if (last >= first) {
        vector[last - first + 1] ln_before = ln_alive[fished_year[first : last]];
        vector[last - first + 1] x = rate_coordinate[first : last]
                                     + rate_shear[first : last] .* ln_before;
        vector[last - first + 1] ln_u = log_harvest_rate(x, rate_width[first : last]);
        vector[last - first + 1] ln_survival = log1m_exp(ln_u);
        log_jacobian += harvest_rate_log_slope(x, ln_u, rate_width[first : last]);
        ln_rate[first : last] = ln_u;
        ln_harvest[first : last] = ln_before + ln_u;
        ln_alive[fished_year[first : last]] = ln_before + ln_survival;
      }
      ln_abundance[ : , f + 1] = ln_alive;
    }
  }
}
model {
  vector[n_years * (n_fisheries + 1)] ln_states = to_vector(ln_abundance);
  vector[n_paired] residuals = ricker_residuals(ln_recruits[n_initial + 1 : n_broods],
                                                ln_abundance[1 : n_paired, n_fisheries + 1],
                                                ln_alpha, beta);
  target += log_jacobian;

  // Process
  target += ar1_lpdf(residuals | phi, sigma_r, steps);
  target += normal_lpdf(ln_recruits[1 : n_initial] | ln_r0, sigma_r0);
  if (several_ages) {
    target += log_ratio_dirichlet_lpdf(ln_age_at_return | exp(ln_pi) * inv_square(inv_sqrt_d));
    if (stick_breaking) {
      target += log_ratio_stick_breaking_lpdf(ln_pi);
    } else {
      target += sum(ln_pi);
    }
  }
  for (f in 1 : n_fisheries) {
    int first = fishery_start[f];
    int last = fishery_start[f + 1] - 1;
    if (last >= first) {
      if (hierarchical) {
        target += logit_normal_rates_lpdf(ln_rate[first : last] | rate_mean[f], rate_sd[f]);
      } else {
        target += beta_rates_lpdf(ln_rate[first : last] | rate_shapes);
      }
    }
  }

  // Observations
  target += normal_lpdf(ln_count | ln_states[count_state] + ln_scale[count_scale], count_sd);
  if (n_catches > 0) {
    target += normal_lpdf(ln_catch | ln_harvest[catch_fished], catch_sd);
  }
  if (n_side > 0) {
    target += side_harvest_lpdf(ln_side | ln_states[side_state], side_sd);
  }
  if (several_ages) {
    target += sum(age_counts .* ln_run_at_age) - dot_product(age_sample_size, ln_abundance[ : , 1]);
  }
}
