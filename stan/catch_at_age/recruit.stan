// The recruits of year y.
real recruited = y > recruit_lag ? beverton_holt(ssb[y - recruit_lag], r0, steepness, ssb_unfished)
                                 : initial_recruits;
int k = deviation_at[n_ages - 1 + y];
if (k > 0) {
  real d = deviation[k];
  if (centring[k] > 0) {
    d -= centring[k] * log(recruited / r0);
    deviation[k] = d;
  }
  recruited *= exp(d - bias[k]);
}
recruits[y] = recruited;
for (sex in 1:n_sexes) {
  numbers[1 + (sex - 1) * n_ages] = recruit_share[sex] * recruited;
}
