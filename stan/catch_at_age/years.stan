// The years, with the views that observations need.
array[n_fisheries] vector[n_cells] vulnerable;  // at mid-year, per fish at the start
array[n_fisheries] vector[n_cells] landing;
array[n_fisheries] vector[n_cells] lost;
for (f in 1:n_fisheries) {
  vulnerable[f] = half_survival .* per_catch[f];
  landing[f] = catch_scale[f] * per_catch[f];
  lost[f] = natural_survival .* selected[f];
}
vector[n_cells] ln_natural = -mortality;
vector[n_cells] unfished_exposure = is_continuous ? mean_survival(ln_natural) : half_survival;
array[n_views] vector[n_cells] view;
vector[n_cells] last_survival = natural_survival;
share_taken = rep_vector(1, n_years);
for (y in 1:(n_years + 1)) {
  // Fish of age 0 never spawn, so their parents can be counted before they are.
  if (spawning_time == 0 && recruit_lag == 0) {
    ssb[y] = dot_product(fecundity, numbers);
  }
  if (!recruits_late) {
    #include catch_at_age/recruit.stan
  }
  vector[n_cells] survival = natural_survival;
  vector[n_cells] ln_survival = ln_natural;
  vector[n_cells] exposure = unfished_exposure;
  if (y <= n_years) {
    if (sum(landed[y]) > 0) {
      #include catch_at_age/catch.stan
      if (!is_continuous && is_timed[y]) {
        ln_survival = log(survival);
      }
    }
    if (y == n_years) {
      last_survival = survival;
    }
  } else if (views_before[y + 1] > views_before[y]) {
    // A survey after the last catch sees fish that are dying at the last year's rates.
    ln_survival = log(last_survival);
  }
  vector[n_cells] spawning = spawning_time > 0 ? numbers .* exp(spawning_time * ln_survival)
                                               : numbers;
  if (spawning_time > 0 || recruit_lag > 0) {
    ssb[y] = dot_product(fecundity, spawning);
  }
  if (recruits_late) {
    #include catch_at_age/recruit.stan
  }
  if (reporting) {
    biomass[y] = sum_by_sex * (numbers .* start_weight);
  }
  if (reporting && counts_spawners) {
    spawners[y] = sum_by_sex * (spawning .* maturity);
  }
  for (v in (views_before[y] + 1):views_before[y + 1]) {
    view[v] = numbers .* (view_timing[v] < 0 ? exposure : exp(view_timing[v] * ln_survival));
  }
  if (y <= n_years) {
    if (reporting && report) {
      exposed[y] = numbers .* exposure;
    }
    vector[n_cells] survivors = numbers .* survival;
    if (reporting && has_summary_ages) {
      summary_f[y] = log(dot_product(is_summary_age, numbers .* natural_survival)
                         / dot_product(is_summary_age, survivors));
    }
    numbers = aged(survivors, younger, n_ages);
  }
}
if (!is_continuous) {
  nll_shortfall = 0.5 * dot_self(log(share_taken) / shortfall_sd);
}
if (n_deviations > 0) {
  vector[n_deviations] penalty = square(deviation ./ (on_curve * sigma_r + (1 - on_curve) * free_sd)) / 2;
  nll_late_recruitment = dot_product(is_late, penalty);
  nll_recruitment = dot_product(1 - is_late, penalty) + ln_sigma_weight * log(sigma_r);
  if (samples_as_admb) {
    log_jacobian += admb_log_factor(deviation, admb_bounds[1], admb_bounds[2]);
  }
}
// Recruits about a mean with the curve as a penalty are the same as the reverse. The Jacobian is 1.
if (ln_mean_at > 1 && recruit_lag < n_years) {
  vector[n_years - recruit_lag] apart = log(recruits[(recruit_lag + 1):n_years]) - value[ln_mean_at];
  nll_recruitment += dot_self(apart / free_sd) / 2;
}
