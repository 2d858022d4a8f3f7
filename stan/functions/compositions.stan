/*
 * Counts need not be whole, and a sample of both sexes may be given one sex at a time.
 * Terms that depend on the data alone are left to the caller.
 */

/** These cells' part of the multinomial log likelihood. */
real multinomial_cells(data vector counts, vector expected) {
  return dot_product(counts, log(expected));
}

/**
 * Their part of the Dirichlet-multinomial log likelihood (Thorson et al. 2017). `alpha` is the
 * expected proportions times the concentration.
 */
real dirichlet_multinomial_cells(data vector counts, vector alpha) {
  return sum(lgamma(counts + alpha)) - sum(lgamma(alpha));
}

/** The rest of it, for the whole sample. */
real dirichlet_multinomial_total(data real size, real concentration) {
  return lgamma(concentration) - lgamma(size + concentration);
}
