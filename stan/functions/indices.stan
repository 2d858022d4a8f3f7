/** The log catchability that best fits log ratios of an index to its prediction. */
real best_ln_catchability(vector log_ratio, vector sd) {
  return dot_product(log_ratio, inv_square(sd)) / sum(inv_square(sd));
}

/** Negative log likelihood of normal residuals, such as a log index's, without the constant in 2 pi. */
real index_nll(vector residual, vector sd) {
  return 0.5 * dot_self(residual ./ sd) + sum(log(sd));
}
