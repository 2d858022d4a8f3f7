// Recaptures of yearly cohorts of tags (Brownie et al. 1985), with instantaneous rates and
// incomplete mixing (Hoenig et al. 1998). A cell is one cohort in one year. Each cohort has a cell
// for every year from its release to the end, and cells are in order of cohort, then year.
functions {
  #include functions/bounds.stan
  #include functions/priors.stan
}
data {
  int<lower=1> n_years;
  int<lower=0> n_lags;                         // years in which tags are not yet mixed
  int<lower=1> n_cohorts;
  int<lower=1> n_cells;
  int<lower=1> n_seen;
  array[n_cohorts] int<lower=1, upper=n_years> release_year;
  array[n_seen] int<lower=1, upper=n_cells> seen; // the cells with recaptures
  vector<lower=1>[n_seen] recaptures;
  vector<lower=0>[n_cohorts] never_seen;
  real<lower=0, upper=1> reporting_rate;
  int<lower=0, upper=1> delay;                 // 1 takes each year's losses a year late

  // F by year, availability by lag, M and tag retention. Those that are free replace these.
  vector<lower=0>[n_years + n_lags + 2] given;
  int<lower=1> n_free;
  array[n_free] int<lower=1, upper=n_years + n_lags + 2> free;
  array[n_free] vector[9] spec;
  // Rough correlations, as a Cholesky factor. They change the sampler's speed, never the posterior.
  matrix[n_free, n_free] axes;
  int<lower=0, upper=1> sampling;              // 0: no priors, and theta is their logarithm
}
transformed data {
  array[n_cohorts] int first_cell;
  array[n_cohorts] int last_cell;
  array[n_cells] int release_cell;
  array[n_cells] int year;
  array[n_cells] int lag_class;
  // The losses that a cohort takes on entering a cell: whether any, and at which F and lag.
  vector[n_cells] has_losses;
  array[n_cells] int loss_year;
  array[n_cells] int loss_class;
  {
    int cell = 0;
    for (i in 1 : n_cohorts) {
      first_cell[i] = cell + 1;
      for (lag in 0 : (n_years - release_year[i])) {
        cell += 1;
        release_cell[cell] = first_cell[i];
        year[cell] = release_year[i] + lag;
        lag_class[cell] = min(lag, n_lags) + 1;
        has_losses[cell] = lag > delay;
        loss_year[cell] = max(year[cell] - 1 - delay, 1);
        loss_class[cell] = min(max(lag - 1, 0), n_lags) + 1;
      }
      last_cell[i] = cell;
    }
  }
}
parameters {
  vector[n_free] theta;
}
transformed parameters {
  vector[n_years + n_lags + 2] value = given;
  vector[n_cells] probability;                 // that a released tag is next reported in this cell
  real nll;                                    // without the multinomial's constant
  if (sampling) {
    vector[n_free] shifts = axes * theta;
    for (i in 1 : n_free) {
      value[free[i]] = positive_parameter_lp(shifts[i], spec[i]);
    }
  } else {
    value[free] = exp(theta);
  }
  {
    vector[n_years] f = value[1 : n_years];
    vector[n_lags + 1] availability = rep_vector(1, n_lags + 1);
    real m = value[n_years + n_lags + 1];
    real retention = value[n_years + n_lags + 2];
    for (k in 1 : n_lags) {
      availability[k] = value[n_years + k];
    }
    vector[n_cells] rate = availability[lag_class] .* f[year];
    vector[n_cells] z = rate + m;
    vector[n_cells] lost = cumulative_sum(
      has_losses .* (availability[loss_class] .* f[loss_year] + (m - log(retention))));
    probability = reporting_rate * exp(lost[release_cell] - lost) .* rate ./ z .* (1 - exp(-z));
    vector[n_cells] running = cumulative_sum(probability);
    vector[n_cohorts] ever = running[last_cell] - running[first_cell] + probability[first_cell];
    nll = -dot_product(recaptures, log(probability[seen])) - dot_product(never_seen, log1m(ever));
  }
}
model {
  target += -nll;
}
