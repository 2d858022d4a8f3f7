/** Residuals of ln R = ln S + ln_alpha - beta S (Ricker 1954). beta is per unit of S. */
vector ricker_residuals(vector ln_recruits, vector ln_spawners, real ln_alpha, real beta) {
  return ln_recruits - ln_spawners - ln_alpha + beta * exp(ln_spawners);
}

/**
 * Log density of a stationary AR(1) series with innovation SD sigma.
 * steps[i] is the number of years from w[i] to w[i + 1]; gaps are integrated out.
 */
real ar1_lpdf(vector w, real phi, real sigma, data array[] int steps) {
  int n = rows(w);
  real stationary_sd = sigma * inv_sqrt(1 - square(phi));
  real lp = normal_lpdf(w[1] | 0, stationary_sd);
  if (max(steps) == 1) {
    lp += normal_lpdf(w[2 : n] | phi * w[1 : n - 1], sigma);
  } else {
    vector[max(steps)] decay;
    decay[1] = phi;
    for (k in 2 : max(steps)) {
      decay[k] = phi * decay[k - 1];
    }
    lp += normal_lpdf(w[2 : n] | decay[steps] .* w[1 : n - 1],
                      stationary_sd * sqrt(1 - square(decay[steps])));
  }
  return lp;
}
