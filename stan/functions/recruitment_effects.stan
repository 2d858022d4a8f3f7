/** Log of each brood's survival multiplier: the sum over ages of share * survival^gamma. */
vector survival_effect(real gamma, data matrix share, data matrix ln_survival) {
  return log((share .* exp(gamma * ln_survival)) * rep_vector(1, cols(share)));
}

/**
 * Log weight that comes of sampling S_gen as a parameter, tied to S_MSY by a normal error, instead
 * of solving for it. That parameter is uniform over `levels` and is summed out here. The weight
 * acts as a prior against a small beta.
 */
real auxiliary_s_gen_weight(real ln_alpha, real beta, data vector levels, data real error_sd) {
  real s_msy = (1 - lambert_w0(exp(1 - ln_alpha))) / beta;
  return log_sum_exp(-0.5 * square((levels .* exp(ln_alpha - beta * levels) - s_msy) / error_sd));
}
