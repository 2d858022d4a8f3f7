/**
 * The log of a stock's size from x, on which the reciprocal of the size is linear.
 *
 * Catches leave no trace in a large enough stock, so the likelihood of a log size ends in a
 * plateau, where chains get lost. It is nearly normal in the reciprocal, as harvest rates are. The
 * result equals x, with slope 1, near `pivot`; `width` sets how far the plateau is shortened.
 */
real ln_size(real x, real pivot, data real width) {
  return pivot - log(width * log1p_exp((1 + pivot - x) / width));
}

/** Log of the derivative of ln_size with respect to x. */
real ln_size_log_slope(real x, real pivot, data real width) {
  real t = (1 + pivot - x) / width;
  return log_inv_logit(t) - log(width * log1p_exp(t));
}
