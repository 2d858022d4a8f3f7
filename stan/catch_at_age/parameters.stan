// Parameters from theta, and their priors.
vector[n_parameters + n_deviations + n_catch_errors] x = centre + basis * theta;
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
if (n_deviations > 0) {
  deviation = x[(n_parameters + 1):(n_parameters + n_deviations)];
}
real r0 = exp(value[ln_r0_at]);
real steepness = value[steepness_at];
sigma_r = value[sigma_r_at];
if (total_precision_at > 1) {
  real observed = value[observation_share_at] / value[total_precision_at];
  real process = inv(value[total_precision_at]) - observed;
  sigma_index = shares_sd ? observed : sqrt(observed);
  sigma_r = shares_sd ? process : sqrt(process);
}
