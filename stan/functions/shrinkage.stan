/*
 * Values x[i] ~ Normal(mu, sigma) form a funnel with sigma: centred coordinates fail when sigma is
 * small, and non-centred ones fail when x[i] is well observed. If the data say roughly
 * x[i] = guess[i] with precision information[i], then x[i] given mu and sigma has the mean and SD
 * below. Standardising by them suits both cases, and any guess leaves the posterior unchanged.
 */

vector shrunk_sd(real sigma, data vector information) {
  return inv_sqrt(inv_square(sigma) + information);
}

vector shrunk_mean(real mu, real sigma, data vector guess, data vector information) {
  return (mu * inv_square(sigma) + guess .* information) ./ (inv_square(sigma) + information);
}

/** Precision of each guess as an observation of mu. */
vector weight_on_mean(real sigma, data vector information) {
  return information ./ (1 + square(sigma) * information);
}
