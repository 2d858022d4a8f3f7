/* Counts need not be whole. Terms that depend on the data alone are left to the caller. */

/** Sums of runs of x[order], each of which stops at one of `ends`. */
vector folded(vector x, data array[] int order, data array[] int ends) {
  vector[size(order)] running = cumulative_sum(x[order]);
  vector[size(ends)] upto = running[ends];
  return upto - append_row(0, upto)[1:size(ends)];
}

/** The multinomial log likelihood. */
real multinomial_cells(data vector counts, vector expected) {
  return dot_product(counts, log(expected));
}

/**
 * The cells' part of the Dirichlet-multinomial log likelihood (Thorson et al. 2017). `alpha` is the
 * expected proportions times the concentration.
 */
real dirichlet_multinomial_cells(data vector counts, vector alpha) {
  return sum(lgamma(counts + alpha)) - sum(lgamma(alpha));
}

/** The rest of it, for the whole sample. */
real dirichlet_multinomial_total(data real size, real concentration) {
  return lgamma(concentration) - lgamma(size + concentration);
}

/** The sum of squares of a multivariate logistic sample. */
real logistic_squares(data vector observed, vector expected) {
  vector[rows(observed)] residual = log(observed) - log(expected);
  return dot_self(residual - mean(residual));
}
