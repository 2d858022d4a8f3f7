/** Log of each row's total, from a matrix of logs. */
vector log_row_totals(matrix ln_x) {
  return log(exp(ln_x) * rep_vector(1, cols(ln_x)));
}

/** Log of each element's share of its row, from a matrix of logs. */
matrix log_row_shares(matrix ln_x) {
  return ln_x - rep_matrix(log_row_totals(ln_x), cols(ln_x));
}

/** Log density of rows p ~ Dirichlet(concentration), with respect to their log ratios. */
real log_ratio_dirichlet_lpdf(matrix ln_p, vector concentration) {
  return sum(ln_p * concentration)
         + rows(ln_p) * (lgamma(sum(concentration)) - sum(lgamma(concentration)));
}

/**
 * Log density of proportions made by breaking a stick at uniform fractions of what is left,
 * first to last, with respect to their log ratios.
 */
real log_ratio_stick_breaking_lpdf(vector ln_p) {
  int n = rows(ln_p);
  real lp = sum(ln_p);
  for (k in 2 : n - 1) {
    lp -= log_sum_exp(ln_p[k : n]);
  }
  return lp;
}
