// The unfished stock, any other starting state, and the cohorts that are alive in the first year.
numbers = r0 * per_recruit(mortality, recruit_share);
ssb_unfished = dot_product(fecundity, numbers .* exp(-spawning_time * mortality));
initial_recruits = r0;
if (ln_initial_at > 1) {
  initial_recruits = exp(value[ln_initial_at]);
  numbers *= initial_recruits / r0;
} else if (max(initial_f_at) > 1) {
  vector[n_fisheries] rate = value[initial_f_at];
  vector[n_cells] fished = selectivity[:, 1:n_fisheries] * rate;
  vector[n_cells] z = is_continuous ? mortality + fished : mortality - log1m(fished);
  vector[n_cells] alive = per_recruit(z, recruit_share);
  if (starts_on_curve) {
    real output = dot_product(fecundity, alive .* exp(-spawning_time * z));
    initial_recruits = equilibrium_recruits(output, r0, steepness, ssb_unfished);
  }
  numbers = initial_recruits * alive;
  vector[n_cells] met = numbers .* (is_continuous ? mean_survival(-z) : half_survival);
  for (f in 1:n_fisheries) {
    if (equilibrium_catch[f] > 0) {
      real taken = catch_scale[f] * rate[f] * dot_product(per_catch[f], met);
      nll_equilibrium_catch += catch_nll(taken / equilibrium_catch[f], equilibrium_catch_sd[f]);
    }
  }
}
if (ln_mean_at > 1) {
  initial_recruits = exp(value[ln_mean_at]);
}

vector[n_deviations] bias = bias_adjustment * (square(sigma_r) / 2);
vector[n_ages] strength = rep_vector(1, n_ages);
for (a in 2:n_ages) {
  int cohort = deviation_at[n_ages + 1 - a];
  if (cohort > 0) {
    strength[a] = exp(deviation[cohort] - bias[cohort]);
  }
}
for (sex in 1:n_sexes) {
  numbers[(1 + (sex - 1) * n_ages):(sex * n_ages)] .*= strength;
}
