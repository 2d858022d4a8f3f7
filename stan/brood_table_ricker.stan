// Ricker model for a brood table, with spawners and recruits taken as known.
functions {
  #include functions/bounds.stan
  #include functions/priors.stan
  #include functions/ricker.stan
}
data {
  int<lower=2> n_broods;
  vector[n_broods] ln_spawners;
  vector[n_broods] ln_recruits;
  array[n_broods - 1] int<lower=1> steps; // years from each brood to the next
  int<lower=0, upper=1> autocorrelated;
  vector[9] ln_alpha_spec;
  vector[9] beta_spec;
  vector[9] sigma_r_spec;
  vector[9] phi_spec;
  real ln_alpha_shear;                    // changes the sampler's speed, never the posterior
}
parameters {
  real z_ln_alpha;
  real z_beta;
  real z_sigma_r;
  vector[autocorrelated] z_phi;
}
transformed parameters {
  real beta = parameter_lp(z_beta, beta_spec);
  real ln_alpha = shifted_parameter_lp(ln_alpha_spec[7] * z_ln_alpha
                                       + ln_alpha_shear * (beta - beta_spec[6]), ln_alpha_spec);
  real sigma_r = positive_parameter_lp(z_sigma_r, sigma_r_spec);
  real phi = 0;
  if (autocorrelated) {
    phi = parameter_lp(z_phi[1], phi_spec);
  }
}
model {
  target += ar1_lpdf(ricker_residuals(ln_recruits, ln_spawners, ln_alpha, beta) | phi, sigma_r, steps);
}
