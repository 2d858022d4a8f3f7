/**
 * Log harvest rates from unbounded values. With width 1, x is the logit of the rate. With a
 * small width, x is the log of the rate until that comes close to 1.
 */
vector log_harvest_rate(vector x, data vector width) {
  return width .* log_inv_logit(x ./ width);
}

/** Log of the derivative of the rates (not their logs) with respect to x, summed. */
real harvest_rate_log_slope(vector x, vector ln_rate, data vector width) {
  return sum(ln_rate + log_inv_logit(-x ./ width));
}

/**
 * Log likelihood of catches that remove no fish, each a lognormal observation of its own
 * Uniform(0, 1) share of an abundance. The shares are integrated out.
 */
real side_harvest_lpdf(data vector ln_catch, vector ln_abundance, data vector ln_sd) {
  return std_normal_lcdf((ln_abundance - ln_catch - square(ln_sd)) ./ ln_sd)
         + sum(ln_catch + 0.5 * square(ln_sd)) - sum(ln_abundance);
}

/** Log density of rates ~ Beta(shapes), up to a constant, from their logs. */
real beta_rates_lpdf(vector ln_rate, data vector shapes) {
  real lp = 0;
  if (shapes[1] != 1 || shapes[2] != 1) {
    lp = (shapes[1] - 1) * sum(ln_rate) + (shapes[2] - 1) * sum(log1m_exp(ln_rate));
  }
  return lp;
}

/** Log density of rates whose logits are Normal(mu, sigma), from their logs. */
real logit_normal_rates_lpdf(vector ln_rate, real mu, real sigma) {
  vector[rows(ln_rate)] ln_survival = log1m_exp(ln_rate);
  return normal_lpdf(ln_rate - ln_survival | mu, sigma) - sum(ln_rate + ln_survival);
}
