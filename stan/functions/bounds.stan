/**
 * Map the real line onto (low, high), leaving values more than a few widths inside unchanged.
 *
 * Stan's own bounds work on a log or logit scale, which bends a linear correlation between two
 * parameters into a curve. This map keeps it straight. Either bound may be infinite.
 *
 * With an `if` here, stanli would run all of a program's generated quantities one number at a time.
 */
real soft_bound(real x, data real low, data real high, data real width) {
  return (is_inf(low) ? x : low + width * log1p_exp((x - low) / width))
         - (is_inf(high) ? 0 : width * log1p_exp((x - high) / width));
}

/** Log of the derivative of soft_bound with respect to x. */
real soft_bound_log_slope(real x, data real low, data real high, data real width) {
  return (is_inf(low) ? 0 : log_inv_logit((x - low) / width))
         + (is_inf(high) ? 0 : log_inv_logit((high - x) / width))
         + (is_inf(low) || is_inf(high) ? 0 : log1m_exp((low - high) / width));
}
