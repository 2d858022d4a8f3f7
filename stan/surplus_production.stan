// A state-space surplus production model (Meyer and Millar 1999) with the curve of Pella and
// Tomlinson (1969). The state is the log of depletion at the start of each year, and of the year
// after the last.
//
// theta holds the free parameters, then one number for each state. Given the parameters, a smoother
// finds the best states and their curvature, and those numbers are standardised departures from
// them. The Jacobian is exact, so the smoother cannot move the posterior. With it, the mode in
// theta is that of the parameters with the states integrated out by Laplace's method.
functions {
  #include functions/bounds.stan
  #include functions/priors.stan
  #include functions/indices.stan
}
data {
  int<lower=2> n_years;
  int<lower=1> n_indices;
  int<lower=1> n_seen;
  vector<lower=0>[n_years] catches;
  array[n_seen] int<lower=1, upper=n_indices> fleet;
  array[n_seen] int<lower=1, upper=n_years> year;
  vector<lower=0, upper=1>[n_seen] timing;
  vector[n_seen] ln_index;
  vector<lower=0>[n_seen] stated_sd;
  real<lower=0> least_depletion;               // the smooth floor of the stock
  real<lower=0> least_growth;                  // the least yearly factor that is left as it is

  // r, K, shape, initial depletion and process SD, then each index's SD, then each one's q.
  // Those that are free replace these.
  vector<lower=0>[5 + 2 * n_indices] given;
  vector<lower=0, upper=1>[n_indices] times_k; // 1: that q is held as q K, the index when unfished
  int<lower=1> n_free;
  array[n_free] int<lower=1, upper=5 + 2 * n_indices> free;
  array[5 + 2 * n_indices] vector[9] spec;     // on the log scale. Family 0 is flat there
  matrix[n_free, n_free] axes;                 // from theta to shifts of their logarithms
  int<lower=0, upper=1> sampling;              // 0: the search keeps to the bounds itself
  int<lower=1> n_passes;                       // of the smoother
}
transformed data {
  int n_states = n_years + 1;
  array[n_seen] int next_year;
  // These sum the observations' weights into the normal equations of the states.
  matrix[n_states, n_seen] to_right = rep_matrix(0, n_states, n_seen);
  matrix[n_states, n_seen] to_diagonal;
  matrix[n_years, n_seen] to_beside = rep_matrix(0, n_years, n_seen);
  for (i in 1 : n_seen) {
    next_year[i] = year[i] + 1;
    to_right[year[i], i] = 1 - timing[i];
    to_right[year[i] + 1, i] = timing[i];
    to_beside[year[i], i] = timing[i] * (1 - timing[i]);
  }
  to_diagonal = square(to_right);
}
parameters {
  vector[n_free + n_states] theta;
}
transformed parameters {
  vector[5 + 2 * n_indices] value = given;
  vector[n_states] state = rep_vector(0, n_states);
  vector[n_years] left;                        // depletion after production and the catch
  vector[n_years] deviation;
  vector[n_seen] residual;
  vector[n_seen] index_sd;
  real nll_index;
  real nll_process;
  real nll_priors = 0;
  real ln_bound_slope = 0;
  {
    vector[n_free] shifts = axes * theta[1 : n_free];
    for (i in 1 : n_free) {
      real x = spec[free[i], 6] + shifts[i];
      if (sampling) {
        value[free[i]] = exp(soft_bound(x, spec[free[i], 4], spec[free[i], 5], spec[free[i], 7]));
        ln_bound_slope += soft_bound_log_slope(x, spec[free[i], 4], spec[free[i], 5], spec[free[i], 7]);
      } else {
        value[free[i]] = exp(x);
      }
    }
    for (i in 1 : (5 + 2 * n_indices)) {
      if (spec[i, 1] > 0) {
        nll_priors -= log_prior(value[i], spec[i]) + log(value[i]);
      }
    }
  }
  {
    real r = value[1];
    real bend = value[3] - 1 + 1e-9;           // Fox's curve is the limit as this goes to 0
    real ln_initial = log(value[4]);
    real precision = inv_square(value[5]);
    vector[n_years] removed = catches / value[2];
    vector[n_indices] own_sd = value[6 : (5 + n_indices)];
    vector[n_indices] ln_unfished = log(value[(6 + n_indices) : (5 + 2 * n_indices)])
                                    + (1 - times_k) * log(value[2]);
    vector[n_seen] seen = ln_index - ln_unfished[fleet];
    vector[n_seen] weight = inv(square(stated_sd) + square(own_sd[fleet]));
    vector[n_states] seen_right = to_right * (weight .* seen);
    vector[n_states] seen_diagonal = to_diagonal * weight + precision;
    vector[n_years] seen_beside = to_beside * weight;
    vector[n_states] pivot;
    vector[n_years] slope;
    vector[n_years] intercept;

    // Each pass linearises the dynamics at `state` and solves a tridiagonal system. One more turn
    // of the loop gives the true dynamics at the final states.
    for (pass in 1 : (n_passes + 1)) {
      vector[n_years] before = state[1 : n_years];
      vector[n_years] depletion = exp(before);
      vector[n_years] power = expm1(bend * before);
      vector[n_years] factor = 1 - (r / bend) * power;
      // Far above K the curve would kill the whole stock, so a low factor is bent away from 0.
      vector[n_years] below = 0.5 * (least_growth - factor + abs(least_growth - factor));
      vector[n_years] eased = least_growth * inv(least_growth + below);
      vector[n_years] grown = depletion .* (factor + below .* (1 - eased));
      vector[n_years] rest = grown - removed;
      if (pass > n_passes) {
        vector[n_years] expected = log(0.5 * (rest + sqrt(square(rest) + 4 * square(least_depletion))));
        // No later year holds the last state, so it follows the true dynamics. This is a shear.
        real bent = expected[n_years] - intercept[n_years] - slope[n_years] * before[n_years];
        state[n_states] += bent * precision / pivot[n_states];
        left = rest;
        deviation = state[2 : n_states] - expected;
      } else {
        // The log of rest over the next state, as their difference over their mean, has no pole.
        vector[n_years] after = state[2 : n_states];
        vector[n_years] following = exp(after);
        vector[n_years] middle = 0.5 * (following + 0.1 * depletion .* log1p_exp(10 * rest ./ depletion));
        real damping = pass < n_passes ? 2.0 : 0.0;
        vector[n_years] beside;
        vector[n_years] link;
        vector[n_states] diagonal;
        vector[n_states] right;
        vector[n_states] own;
        slope = (grown - r * depletion .* (1 + power) .* square(eased)) ./ middle;
        intercept = after + (rest - following) ./ middle - slope .* before;
        beside = seen_beside - precision * slope;
        diagonal = seen_diagonal + damping + precision * append_row(square(slope), 0);
        right = seen_right + damping * state
                + precision * (append_row(ln_initial, intercept) - append_row(slope .* intercept, 0));
        for (back in 1 : n_years) {
          int t = n_states - back;
          link[t] = beside[t] / diagonal[t + 1];
          diagonal[t] -= link[t] * beside[t];
          right[t] -= link[t] * right[t + 1];
        }
        own = right ./ diagonal;
        if (pass == n_passes) {
          pivot = diagonal;
          own += theta[(n_free + 1) : (n_free + n_states)] .* inv_sqrt(diagonal);
        }
        for (t in 1 : n_years) {
          own[t + 1] -= link[t] * own[t];
        }
        state = own;
      }
    }
    residual = seen - (1 - timing) .* state[year] - timing .* state[next_year];
    index_sd = inv_sqrt(weight);
    nll_index = index_nll(residual, index_sd);
    nll_process = 0.5 * precision * (square(state[1] - ln_initial) + dot_self(deviation))
                  + 0.5 * sum(log(pivot / precision));
  }
}
model {
  target += ln_bound_slope - nll_priors - nll_process - nll_index;
}
