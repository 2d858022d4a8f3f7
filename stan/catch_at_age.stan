// A statistical catch-at-age model. Numbers are in thousands, weights in kg and biomass in tonnes.
// Years run from 1 to n_years, and the population is carried to the start of the next.
// stanli evaluates a function's argument wherever it is used, so costly ones are named first.
functions {
  #include functions/bounds.stan
  #include functions/priors.stan
  #include functions/stock_size.stan
  #include functions/selectivity.stan
  #include functions/age_structure.stan
  #include functions/indices.stan
  #include functions/compositions.stan
}
data {
  int n_years;
  int n_ages;
  int n_sexes;
  int n_fleets;  // fisheries, then surveys
  int n_fisheries;
  vector[n_ages] ages;

  // Parameters, then recruitment deviations, are linear in theta. That fixes some, can make
  // deviations sum to zero, and lets the sampler see a posterior with little correlation.
  int n_theta;
  int n_parameters;
  int n_deviations;
  vector[n_parameters + n_deviations] centre;
  matrix[n_parameters + n_deviations, n_theta] basis;
  array[n_parameters] vector[9] spec;
  array[n_parameters] int has_prior;
  array[n_parameters] int is_bounded;  // 0 leaves the bounds to the search for a mode
  // With the bounds, ln_size acts on the stock's size: ln R0 plus a weighted mean of deviations.
  vector[n_parameters + n_deviations] size_weight;
  real ln_r0_pivot;
  real ln_r0_width;

  // Positions among the parameters. The first parameter is always 0.
  int ln_r0_at;
  int steepness_at;
  int sigma_r_at;
  array[n_sexes * n_ages] int mortality_at;
  array[n_fleets] int is_logistic;
  array[n_fleets, 6] int selectivity_has;
  array[n_fleets, 6] int selectivity_at;
  array[n_fleets, n_sexes, 6] int offset_at;
  array[n_fleets] int ln_theta_at;

  vector[n_sexes] recruit_share;
  vector[n_sexes * n_ages] fecundity;
  vector[n_sexes * n_ages] start_weight;
  vector[n_sexes * n_ages] mid_weight;
  int recruit_age;

  // Cohorts recruit from n_ages - 1 years before the first year to the last plus one.
  array[n_ages + n_years] int deviation_at;  // 0 for none
  vector[n_deviations] bias_adjustment;
  // Where the data fix a cohort's size, its deviation bends with the recruitment curve. So theta
  // gives the deviation plus this share of the log of the curve over R0. The Jacobian is 1.
  vector[n_deviations] centring;
  vector[n_deviations] is_late;
  real ln_sigma_weight;

  array[n_years, n_fisheries] real landed;
  array[n_fisheries] int in_numbers;
  real most_removed;  // the greatest sum of a year's harvest rates
  real shortfall_sd;  // of the log of catch taken over catch landed

  // A view is the numbers that one fleet selects at one time. A fishery's is at mid-year.
  int n_views;  // in year order
  array[n_years + 1] int views_before;
  array[n_views] int view_fleet;
  array[n_views] real view_timing;

  int n_index;  // in fleet order
  array[n_fleets + 1] int indices_before;
  array[n_index] int index_view;
  array[n_index] vector[n_sexes * n_ages] index_weight;
  vector[n_index] ln_index;
  vector[n_index] index_sd;

  int n_environment;
  array[n_environment] int environment_deviation;
  vector[n_environment] environment;
  vector[n_environment] environment_sd;

  // A sample of ages has a column for each sex that it tells apart.
  int n_samples;
  int n_columns;  // in sample order
  int n_bins;
  int is_dirichlet;
  matrix[n_bins, n_ages] ageing;
  array[n_samples] int sample_view;
  vector[n_samples] sample_size;
  array[n_samples] vector[n_sexes * n_ages] sample_cells;  // 1 for those of its sexes
  array[n_samples + 1] int columns_before;
  array[n_columns] int column_sex;  // 0 for the sexes pooled
  array[n_columns] vector[n_bins] counts;
  real added;  // to every proportion
  vector[n_fleets] age_constant;
  int report_ages;
}
transformed data {
  int n_cells = n_sexes * n_ages;
  array[n_cells] int younger;
  matrix[n_sexes, n_cells] weight_by_sex = rep_matrix(0, n_sexes, n_cells);
  for (i in 1:n_cells) {
    younger[i] = max(i - 1, 1);
    weight_by_sex[1 + (i - 1) %/% n_ages, i] = start_weight[i];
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
  matrix[n_cells, n_fleets] selectivity;
  real ssb_unfished;
  vector[n_years + 1] ssb;
  vector[n_years + 1] recruits;
  array[n_years + 1] vector[n_sexes] biomass;
  vector[n_cells] numbers;  // finally, at the start of the year after the last
  array[n_years, n_fisheries] real harvest = rep_array(0, n_years, n_fisheries);
  array[n_years, n_fisheries] real yield = rep_array(0, n_years, n_fisheries);
  vector[n_years] share_taken;
  vector[n_index] ln_predicted;
  vector[n_fleets] ln_catchability = rep_vector(0, n_fleets);
  vector[n_environment] environment_predicted;
  array[report_ages * n_columns] vector[n_bins] ages_predicted;
  vector[n_fleets] nll_index = rep_vector(0, n_fleets);
  vector[n_fleets] nll_ages = age_constant;
  real nll_environment = 0;
  real nll_recruitment = 0;
  real nll_late_recruitment = 0;
  real nll_shortfall;
  real nll_priors = 0;
  {
    vector[n_parameters + n_deviations] x = centre + basis * theta;
    value = x[1:n_parameters];
    for (i in 1:n_parameters) {
      real bounded = x[i];
      if (is_bounded[i]) {
        if (i == ln_r0_at) {
          real pivot = ln_r0_pivot - dot_product(size_weight, x);
          log_jacobian += ln_size_log_slope(bounded, pivot, ln_r0_width);
          bounded = ln_size(bounded, pivot, ln_r0_width);
        }
        log_jacobian += soft_bound_log_slope(bounded, spec[i, 4], spec[i, 5], spec[i, 7]);
        bounded = soft_bound(bounded, spec[i, 4], spec[i, 5], spec[i, 7]);
        value[i] = bounded;
      }
      if (has_prior[i]) {
        nll_priors += log_prior(spec[i, 6], spec[i]) - log_prior(bounded, spec[i]);
      }
    }
    real r0 = exp(value[ln_r0_at]);
    real steepness = value[steepness_at];
    real sigma_r = value[sigma_r_at];
    mortality = value[mortality_at];
    for (f in 1:n_fleets) {
      for (sex in 1:n_sexes) {
        vector[6] p = value[selectivity_at[f]] + value[offset_at[f, sex]];
        selectivity[(1 + (sex - 1) * n_ages):(sex * n_ages), f] = is_logistic[f]
          ? logistic_selectivity(ages, p[1], p[2])
          : double_normal_selectivity(ages, 1, p, selectivity_has[f]);
      }
    }

    // Recruitment and the first year.
    vector[n_deviations] bias = bias_adjustment * (square(sigma_r) / 2);
    vector[n_ages] strength = rep_vector(1, n_ages);
    if (n_deviations > 0) {
      deviation = x[(n_parameters + 1):];
    }
    for (a in 2:n_ages) {
      int cohort = deviation_at[n_ages + 1 - a];
      if (cohort > 0) {
        strength[a] = exp(deviation[cohort] - bias[cohort]);
      }
    }
    for (sex in 1:n_sexes) {
      int first = 1 + (sex - 1) * n_ages;
      vector[n_ages] own = mortality[first:(sex * n_ages)];
      numbers[first:(sex * n_ages)] = (r0 * recruit_share[sex]) * survivorship(own);
    }
    ssb_unfished = dot_product(fecundity, numbers);
    for (sex in 1:n_sexes) {
      numbers[(1 + (sex - 1) * n_ages):(sex * n_ages)] .*= strength;
    }

    // The years, with all catch removed at mid-year.
    vector[n_cells] natural_survival = exp(-mortality);
    array[n_fisheries] vector[n_cells] vulnerable;
    array[n_fisheries] vector[n_cells] per_catch;
    array[n_fisheries] vector[n_cells] lost;
    for (f in 1:n_fisheries) {
      vulnerable[f] = exp(-mortality / 2) .* selectivity[:, f];
      per_catch[f] = in_numbers[f] ? vulnerable[f] : vulnerable[f] .* mid_weight;
      lost[f] = natural_survival .* selectivity[:, f];
    }
    array[n_views] vector[n_cells] view;
    for (y in 1:(n_years + 1)) {
      if (recruit_age == 0) {
        ssb[y] = dot_product(fecundity, numbers);
      }
      real parents = y > recruit_age ? ssb[y - recruit_age] : ssb_unfished;
      real recruited = beverton_holt(parents, r0, steepness, ssb_unfished);
      int k = deviation_at[n_ages - 1 + y];
      if (k > 0) {
        real d = deviation[k];
        if (centring[k] > 0) {
          d -= centring[k] * log(recruited / r0);
          deviation[k] = d;
        }
        recruited *= exp(d - bias[k]);
      }
      recruits[y] = recruited;
      for (sex in 1:n_sexes) {
        numbers[1 + (sex - 1) * n_ages] = recruit_share[sex] * recruited;
      }
      if (recruit_age > 0) {
        ssb[y] = dot_product(fecundity, numbers);
      }
      biomass[y] = weight_by_sex * numbers;
      if (y <= n_years) {
        vector[n_fisheries] wanted = rep_vector(0, n_fisheries);
        for (f in 1:n_fisheries) {
          if (landed[y, f] > 0) {
            wanted[f] = landed[y, f] / dot_product(per_catch[f], numbers);
          }
        }
        real share = most_removed / fmax(sum(wanted), most_removed);
        vector[n_cells] survival = natural_survival;
        share_taken[y] = share;
        for (f in 1:n_fisheries) {
          if (landed[y, f] > 0) {
            real rate = share * wanted[f];
            harvest[y, f] = rate;
            yield[y, f] = in_numbers[f] ? rate * dot_product(vulnerable[f] .* mid_weight, numbers)
                                        : share * landed[y, f];
            survival -= rate * lost[f];
          }
        }
        for (v in (views_before[y] + 1):views_before[y + 1]) {
          int f = view_fleet[v];
          view[v] = numbers .* (f <= n_fisheries
                                ? vulnerable[f]
                                : selectivity[:, f] .* exp(view_timing[v] * log(survival)));
        }
        vector[n_cells] survivors = numbers .* survival;
        numbers = aged(survivors, younger, n_ages);
      }
    }
    nll_shortfall = 0.5 * dot_self(log(share_taken) / shortfall_sd);
    if (n_deviations > 0) {
      vector[n_deviations] penalty = square(deviation / sigma_r) / 2;
      nll_late_recruitment = dot_product(is_late, penalty);
      nll_recruitment = dot_product(1 - is_late, penalty) + ln_sigma_weight * log(sigma_r);
    }

    // Indices.
    for (i in 1:n_index) {
      ln_predicted[i] = log(dot_product(view[index_view[i]], index_weight[i]));
    }
    for (f in 1:n_fleets) {
      int first = indices_before[f] + 1;
      int last = indices_before[f + 1];
      if (last >= first) {
        vector[last - first + 1] log_ratio = ln_index[first:last] - ln_predicted[first:last];
        real ln_q = best_ln_catchability(log_ratio, index_sd[first:last]);
        ln_catchability[f] = ln_q;
        ln_predicted[first:last] += ln_q;
        nll_index[f] = index_nll(log_ratio - ln_q, index_sd[first:last]);
      }
    }
    if (n_environment > 0) {
      environment_predicted = deviation[environment_deviation];
      environment_predicted += best_ln_catchability(environment - environment_predicted, environment_sd);
      nll_environment = index_nll(environment - environment_predicted, environment_sd);
    }

    // Ages. With the Dirichlet-multinomial, `expected` sums to the concentration instead of 1.
    for (i in 1:n_samples) {
      int f = view_fleet[sample_view[i]];
      vector[n_cells] caught = view[sample_view[i]];
      real whole = is_dirichlet ? sample_size[i] * exp(value[ln_theta_at[f]]) : 1;
      real each = whole / (1 + added * n_bins * (columns_before[i + 1] - columns_before[i]));
      real scale = each / dot_product(caught, sample_cells[i]);
      real log_likelihood = is_dirichlet ? dirichlet_multinomial_total(sample_size[i], whole) : 0;
      for (c in (columns_before[i] + 1):columns_before[i + 1]) {
        int first = 1 + (max(column_sex[c], 1) - 1) * n_ages;
        vector[n_ages] true_ages = caught[first:(first + n_ages - 1)];
        if (column_sex[c] == 0 && n_sexes == 2) {
          true_ages += caught[(n_ages + 1):];
        }
        vector[n_bins] expected = (ageing * true_ages) * scale + added * each;
        log_likelihood += is_dirichlet ? dirichlet_multinomial_cells(counts[c], expected)
                                       : multinomial_cells(counts[c], expected);
        if (report_ages) {
          ages_predicted[c] = expected / whole;
        }
      }
      nll_ages[f] -= log_likelihood;
    }
  }
}
model {
  target += log_jacobian - (sum(nll_index) + sum(nll_ages) + nll_environment + nll_recruitment
                            + nll_late_recruitment + nll_shortfall + nll_priors);
}
