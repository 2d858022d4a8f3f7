/*
 * A scalar parameter is described by nine numbers, so that priors are data:
 *   1 family, 2-3 its arguments, 4-5 lower and upper bounds, 6-7 a rough centre and spread,
 *   8-9 the interval that a beta distribution covers.
 * The centre and spread only standardise what the sampler sees. They do not change the posterior.
 * stockdoc.inference.priors writes these vectors and numbers the families.
 */

/** Log prior density, without the constant that truncation adds. */
real log_prior(real x, data vector spec) {
  if (spec[1] == 1) {
    return normal_lpdf(x | spec[2], spec[3]);
  } else if (spec[1] == 2) {
    return -log(spec[3] - spec[2]);
  } else if (spec[1] == 3) {
    return lognormal_lpdf(x | spec[2], spec[3]);
  } else if (spec[1] == 4) {
    return gamma_lpdf(x | spec[2], spec[3]);
  } else if (spec[1] == 5) {
    real width = spec[9] - spec[8];
    return beta_lpdf((x - spec[8]) / width | spec[2], spec[3]) - log(width);
  }
  // A gamma distribution on the precision 1 / x^2, as a density of the standard deviation x.
  return gamma_lpdf(inv_square(x) | spec[2], spec[3]) + log(2) - 3 * log(x);
}

/** The parameter that lies `shift` from its centre. Adds its prior and the bounds' Jacobian. */
real shifted_parameter_lp(real shift, data vector spec) {
  real x = spec[6] + shift;
  real value = soft_bound(x, spec[4], spec[5], spec[7]);
  target += soft_bound_log_slope(x, spec[4], spec[5], spec[7]) + log_prior(value, spec);
  return value;
}

/** The parameter that lies z spreads from its centre. */
real parameter_lp(real z, data vector spec) {
  return shifted_parameter_lp(spec[7] * z, spec);
}

/** The same for a positive parameter whose bounds, centre and spread are on the log scale. */
real positive_parameter_lp(real z, data vector spec) {
  real x = spec[6] + spec[7] * z;
  real ln_value = soft_bound(x, spec[4], spec[5], spec[7]);
  real value = exp(ln_value);
  target += soft_bound_log_slope(x, spec[4], spec[5], spec[7]) + ln_value + log_prior(value, spec);
  return value;
}
