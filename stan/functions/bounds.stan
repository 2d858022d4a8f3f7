/**
 * Map the real line onto (low, high), leaving values more than a few widths inside unchanged.
 *
 * Stan's own bounds work on a log or logit scale, which bends a linear correlation between two
 * parameters into a curve. This map keeps it straight. Either bound may be infinite.
 */
real soft_bound(real x, data real low, data real high, data real width) {
  real y = x;
  if (!is_inf(low)) {
    y = low + width * log1p_exp((x - low) / width);
  }
  if (!is_inf(high)) {
    y -= width * log1p_exp((x - high) / width);
  }
  return y;
}

/** Log of the derivative of soft_bound with respect to x. */
real soft_bound_log_slope(real x, data real low, data real high, data real width) {
  real log_slope = 0;
  if (!is_inf(low)) {
    log_slope += log_inv_logit((x - low) / width);
  }
  if (!is_inf(high)) {
    log_slope += log_inv_logit((high - x) / width);
  }
  if (!is_inf(low) && !is_inf(high)) {
    log_slope += log1m_exp((low - high) / width);
  }
  return log_slope;
}
